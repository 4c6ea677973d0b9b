package org.mongoliansearch.lucene.traditional;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.Sections;

/** What a scanner needs of the traditional script. Its tables are read at the first word of the script. */
public final class TraditionalScript {
  private static final String GAP = " \t\u00a0\u202f\u180a\u180b\u180c\u180d\u180e\u180f\u200c\u200d";
  private static final int LONGEST_GAP = 3;
  private static final String LAST_VOWEL = "[\u1820\u1821](?![\u1820-\u1842])"; // Its separator is part of the word.
  private static final Pattern CONTROL = Pattern.compile("[\u180b-\u180f]");
  private static final Pattern SEPARATED = Pattern.compile("\u180e(?!" + LAST_VOWEL
      + ")(?=((?:[\u1820-\u1842\u180b-\u180d\u180f]|\u180e(?=" + LAST_VOWEL + ")){1,16}))");

  private final Map<String, String> suffixes = new HashMap<>(); // from a key to its names
  private Sections tables; // until they are read
  private volatile Words words;

  public TraditionalScript(Sections model) {
    model.rows("traditional-suffixes").forEach(row -> suffixes.put(row[0], row[1]));
    tables = model.only(List.of("costs", "nouns", "verbs",
        "traditional-endings", "traditional-forms", "traditional-spellings", "traditional-words"));
  }

  /** Whether a character is of the script's block: a letter, a digit or a control. */
  public static boolean isOfBlock(char c) {
    return c >= '\u1800' && c <= '\u18aa';
  }

  /** The ASCII digit for one of the script's, and any other character as it is. */
  public static char asciiDigit(char c) {
    return c >= '\u1810' && c <= '\u1819' ? (char) (c - '\u1810' + '0') : c;
  }

  /** Whether a normalised word has only Mongolian letters of the script, and none of Todo's or Manchu's own. */
  public static boolean isWord(char[] chars, int length) {
    for (int at = 0; at < length; at++) {
      if (!Letters.isLetter(chars[at])) {
        return false;
      }
    }
    return length > 0;
  }

  /** Whether a character may stand between a word and its suffix. */
  public static boolean isOfGap(char c) {
    return GAP.indexOf(c) >= 0;
  }

  /** Puts U+202F for each vowel separator that stands before a suffix. {@code chars} are those of the text. */
  public void separateSuffixes(CharSequence text, char[] chars) {
    for (Matcher found = SEPARATED.matcher(text); found.find(); ) {
      if (suffixNames(CONTROL.matcher(found.group(1)).replaceAll("")) != null) {
        chars[found.start()] = '\u202f';
      }
    }
  }

  /** Whether a word of the script, after this gap, is a suffix of the word before it. */
  public boolean isSuffix(String gap, String word) {
    boolean isGap = !gap.isEmpty() && gap.length() <= LONGEST_GAP && gap.chars().allMatch(c -> isOfGap((char) c));
    // No suffix has o or ö, so after a plain space such a word is no mistyped suffix.
    boolean isPlain = gap.chars().allMatch(c -> c == ' ' || c == '\t' || c == '\u00a0');
    boolean hasO = word.indexOf('\u1823') >= 0 || word.indexOf('\u1825') >= 0;
    return isGap && !(isPlain && hasO) && suffixNames(word) != null;
  }

  /** The names of a suffix that is written apart, parted by +; null for any other word. */
  public String suffixNames(String word) {
    return suffixes.get(Letters.key(Letters.of(word)));
  }

  /** The Cyrillic word for a word of the script with the names of its suffixes, or else its key. */
  public String formOf(String word, List<String> suffixNames) {
    return (words == null ? loaded() : words).formOf(word, suffixNames);
  }

  private synchronized Words loaded() {
    if (words == null) {
      words = new Words(tables);
      tables = null;
    }
    return words;
  }
}
