package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.LOOKALIKE;
import static org.mongoliansearch.lucene.text.Typography.isDigit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives one spelling to words that look the same in Latin and in Cyrillic. English never changes. */
final class Lookalikes {
  private static final Pattern ROMAN = Pattern.compile("(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})");
  private static final int LONGEST = 12; // of a numeral or a code

  final BitSet numeralLetters;

  private final Characters characters;
  private final boolean[] isNumeralLetter;
  private final BitSet alphabet;
  private final BitSet capitals;
  private final BitSet doubtful;
  private final BitSet hyphens;
  private final BitSet codeLetters;
  private final Map<String, String> numerals = new HashMap<>();
  private final Map<String, String> twins;
  private final Map<String, String> measures;
  private final Map<String, String> respelt;

  Lookalikes(Typography table, Characters characters, String letters) {
    this.characters = characters;
    alphabet = Typography.setOf(letters + letters.toUpperCase(Locale.ROOT));
    capitals = Typography.setOf(letters.toUpperCase(Locale.ROOT));
    numerals.putAll(table.get("numeral"));
    numerals.putAll(table.get("maybe-numeral"));
    String small = String.join("", numerals.keySet());
    numeralLetters = Typography.setOf(small + small.toUpperCase(Locale.ROOT));
    isNumeralLetter = Typography.byCharacter(numeralLetters);
    doubtful = table.characters("maybe-numeral");
    hyphens = table.characters("hyphen");
    twins = table.get("twin");
    codeLetters = Typography.setOf(String.join("", twins.keySet()) + String.join("", twins.values()));
    measures = table.get("measure");
    respelt = table.get("respelt");
  }

  boolean hasOnlyNumeralLetters(char[] word, int length) {
    if (length > 1 && !(isNumeralLetter[word[0]] & isNumeralLetter[word[length - 1]])) {
      return false; // Many words begin or end with one, but few do both, so the processor foresees this branch.
    }
    int at = length - 1;
    while (at >= 0 && isNumeralLetter[word[at]]) {
      at--;
    }
    return at < 0;
  }

  /** The Roman numeral that a normalised word could be, or null. */
  String numeral(char[] word, int length) {
    if (length > LONGEST || !hasOnlyNumeralLetters(word, length)) {
      return null;
    }
    String latin = translated(word, length, numerals);
    return ROMAN.matcher(latin).matches() ? latin : null;
  }

  private static String translated(char[] word, int length, Map<String, String> table) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < length; i++) {
      String letter = String.valueOf(word[i]);
      result.append(table.getOrDefault(letter, letter));
    }
    return result.toString();
  }

  /** Whether a word of Mongolian letters is a numeral wherever it stands. */
  boolean isNumeral(char[] word, int length) {
    return length > 1 && numeral(word, length) != null && !isDoubtful(word, length);
  }

  private boolean isDoubtful(char[] word, int length) {
    int at = 0;
    while (at < length && !doubtful.get(word[at])) {
      at++;
    }
    return at < length;
  }

  /** Whether its letters could be a numeral's, but are read as Mongolian. */
  private boolean staysMongolian(Word word, Block text) {
    int at = word.start;
    while (at < word.end && alphabet.get(text.chars[at])) {
      at++;
    }
    return at == word.end && isDoubtful(word.chars, word.length);
  }

  /** {@code cyrillic} says that the word was typed in Cyrillic letters alone. */
  void spell(Word word, Block text, boolean cyrillic) {
    if (word.length == 1) {
      spellLetter(word, text);
    } else if (word.length <= LONGEST && !(cyrillic && staysMongolian(word, text))) {
      String numeral = numeral(word.chars, word.length);
      if (numeral != null) {
        if (!staysMongolian(word, text)) {
          word.set(numeral);
        }
      } else if (!cyrillic) {
        String term = word.term();
        boolean isCode = isCode(word) && !measures.containsKey(term);
        word.set(isCode ? translated(word.chars, word.length, twins) : respelt.getOrDefault(term, term));
      }
    }
  }

  private boolean isCode(Word word) {
    boolean digit = false;
    for (int i = 0; i < word.length; i++) {
      if (isDigit(word.chars[i])) {
        digit = true;
      } else if (!codeLetters.get(word.chars[i])) {
        return false;
      }
    }
    return digit;
  }

  private void spellLetter(Word word, Block text) {
    char next = text.peek(word.start + 1);
    boolean isLabel = // А/231
        text.peek(word.start - 1) == '/' && isDigit(text.peek(word.start - 2))
            || (next == '/' || hyphens.get(next)) && isDigit(text.peek(word.start + 2));
    if (isLabel && twins.containsKey(word.term())) {
      word.set(twins.get(word.term()));
    } else if ((characters.properties(word.firstCode) & LOOKALIKE) != 0 // C.Зориг
        && Character.isUpperCase(word.firstCode)
        && text.peek(word.end) == '.'
        && capitals.get(text.peek(word.end + 1))) {
      word.set(Character.toString(characters.mended(word.firstCode)));
    }
  }
}
