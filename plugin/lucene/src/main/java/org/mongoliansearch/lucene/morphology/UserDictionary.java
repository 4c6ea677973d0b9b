package org.mongoliansearch.lucene.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;

/** Reads the lines of a user dictionary, as {@code analyzer/morphology/lexicon.py} does. */
final class UserDictionary {
  private static final int FORMAT = 1;
  private static final List<String> BEHAVIOURS = List.of("drop", "n", "g", "loan"); // in the order of their bits
  private static final Pattern HEADER = Pattern.compile("# mongolian-search lexicon, format ([0-9]{1,9})");
  private static final Pattern COST = Pattern.compile("[0-9]{1,3}");
  // What stands between spaces, as Python counts them.
  private static final Pattern FIELD =
      Pattern.compile("[^\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]+");

  private final Morphology morphology;
  private final WordTable nouns = new WordTable(0);
  private final WordTable verbs = new WordTable(0);
  private final Map<String, String> fixed = new HashMap<>();
  private final Set<String> lemmas = new HashSet<>();
  private final Set<String> targets = new HashSet<>();

  private UserDictionary(Morphology morphology) {
    this.morphology = morphology;
  }

  static Lexicon read(Morphology morphology, List<String> lines) {
    UserDictionary reader = new UserDictionary(morphology);
    int number = 0;
    for (String line : lines) {
      number++;
      try {
        reader.readLine(line);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("user_dictionary, line " + number + ": " + e.getMessage());
      }
    }
    reader.lemmas.addAll(reader.targets);
    reader.lemmas.forEach(lemma -> reader.fixed.putIfAbsent(lemma, lemma));
    if (morphology.text.readsPrint()) {
      reader.addRespelt();
    }
    return new Lexicon(reader.nouns, reader.verbs, new WordMap(reader.fixed));
  }

  private void readLine(String line) {
    Matcher header = HEADER.matcher(line);
    if (header.lookingAt() && Integer.parseInt(header.group(1)) > FORMAT) {
      throw new IllegalArgumentException(
          "format " + header.group(1) + " is from a later release; upgrade mongolian-search");
    }
    String[] sides = line.split("#", 2)[0].split("=>", 2);
    boolean arrow = sides.length == 2;
    List<String> fields = fields(sides[0]);
    if (fields.isEmpty() && !arrow) {
      return;
    }
    String word = word(fields.isEmpty() ? "" : fields.get(0));
    List<String> marks = fields.stream().skip(1).map(mark -> mark.toLowerCase(Locale.ROOT)).toList();
    if (marks.equals(List.of("keep")) && !arrow) {
      fix(word, word);
    } else if (!marks.isEmpty() || !arrow) {
      addEntry(word, marks.isEmpty() ? List.of("noun") : marks);
    }
    if (arrow) {
      fix(word, word(stripped(sides[1])));
    }
  }

  private static List<String> fields(String text) {
    return FIELD.matcher(text).results().map(match -> match.group()).toList();
  }

  private static String stripped(String text) {
    var found = FIELD.matcher(text).results().toList();
    return found.isEmpty() ? "" : text.substring(found.get(0).start(), found.get(found.size() - 1).end());
  }

  private List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    morphology.text.scan(text, (word, start, end, casing) -> words.add(new String(word)));
    return words;
  }

  /** An entry for СО2 also holds for co2, as which the scanner gives it. */
  private void addRespelt() {
    Map<String, String> found = new HashMap<>();
    new TreeMap<>(fixed)
        .forEach(
            (form, term) -> {
              List<String> words = wordsOf(form);
              if (words.size() == 1 && words.get(0).length() == form.length()) {
                found.put(words.get(0), term.equals(form) ? words.get(0) : term);
              }
            });
    found.forEach(fixed::putIfAbsent);
  }

  private String word(String text) {
    List<String> words = new ArrayList<>();
    morphology.text.scanRuns(text, (word, start, end, casing) -> words.add(new String(word)));
    if (words.size() != 1) { // The model's own scanner may allow more: 12.1.
      words.clear();
      words.addAll(wordsOf(text));
    }
    if (words.size() != 1) {
      throw new IllegalArgumentException("expected one word, found '" + text + "'");
    }
    return words.get(0);
  }

  private void addEntry(String lemma, List<String> marks) {
    String wordClass = marks.get(0);
    if (!wordClass.equals("noun") && !wordClass.equals("verb")) {
      throw new IllegalArgumentException(
          "unknown class '" + wordClass + "'; write noun, verb, keep, or => and a lemma");
    }
    int end = marks.size();
    int cost =
        COST.matcher(marks.get(end - 1)).matches() ? Integer.parseInt(marks.get(--end)) : morphology.userCost;
    int behaviours = 0;
    for (String mark : marks.subList(1, end)) {
      if (!BEHAVIOURS.contains(mark)) {
        throw new IllegalArgumentException(
            "unknown behaviour '" + mark + "'; choose from " + String.join(", ", BEHAVIOURS));
      }
      behaviours |= 1 << BEHAVIOURS.indexOf(mark);
    }
    boolean verb = wordClass.equals("verb");
    if (verb && !lemma.endsWith(morphology.infinitive)) {
      throw new IllegalArgumentException(
          "a verb is entered as its infinitive in -" + morphology.infinitive + ", not as '" + lemma + "'");
    }
    (verb ? verbs : nouns).put(lemma, cost * Lexicon.BEHAVIOUR_VALUES + behaviours);
    lemmas.add(lemma);
  }

  private void fix(String form, String lemma) {
    String earlier = fixed.putIfAbsent(form, lemma);
    if (earlier != null && !earlier.equals(lemma)) {
      throw new IllegalArgumentException("'" + form + "' already has the lemma '" + earlier + "'");
    }
    if (!fixed.getOrDefault(lemma, lemma).equals(lemma) || !form.equals(lemma) && targets.contains(form)) {
      throw new IllegalArgumentException(
          "'" + form + " => " + lemma + "' makes a chain of overrides; give the final lemma");
    }
    targets.add(lemma);
  }
}
