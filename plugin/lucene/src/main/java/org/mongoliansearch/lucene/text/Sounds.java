package org.mongoliansearch.lucene.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.Sections;

/** Sound keys, which are the same for a word and for nearly any way of typing it. Immutable. */
public final class Sounds {
  private record Rule(Pattern from, String to) {}

  private final Map<Integer, String> letters = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  public Sounds(Sections model) {
    for (String[] row : model.rows("sounds")) {
      if (row[0].equals("letter")) {
        letters.put(row[1].codePointAt(0), row[2]);
      } else if (row[0].equals("key")) {
        rules.add(new Rule(Pattern.compile(row[1], Pattern.UNIX_LINES), Matcher.quoteReplacement(row[2])));
      }
    }
  }

  /** The key of a normalised word. */
  public String key(CharSequence word) {
    StringBuilder latin = new StringBuilder();
    word.codePoints().forEach(letter -> latin.append(letters.getOrDefault(letter, Character.toString(letter))));
    String key = latin.toString();
    for (Rule rule : rules) {
      key = rule.from.matcher(key).replaceAll(rule.to);
    }
    return key;
  }
}
