package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import java.util.List;
import org.mongoliansearch.lucene.table.Sections;

/** The Mongolian letters, numbered from 0, with their vowels and classes of harmony. */
final class Alphabet {
  final String letters;

  private final byte[] numbers;
  private final boolean[] vowels;
  private final int[] harmonies;

  Alphabet(Sections model) {
    letters = model.lines("alphabet").get(0);
    int highest = 0;
    for (char letter : letters.toCharArray()) {
      highest = Math.max(highest, letter);
    }
    numbers = new byte[highest + 1];
    Arrays.fill(numbers, (byte) -1);
    vowels = new boolean[letters.length()];
    harmonies = new int[letters.length()];
    String listed = model.lines("vowels").get(0);
    List<String> classes = model.lines("harmony");
    for (int number = 0; number < letters.length(); number++) {
      char letter = letters.charAt(number);
      numbers[letter] = (byte) number;
      vowels[number] = listed.indexOf(letter) >= 0;
      for (int i = 0; i < classes.size(); i++) {
        if (classes.get(i).indexOf(letter) >= 0) {
          harmonies[number] = 1 << i;
        }
      }
    }
  }

  int size() {
    return letters.length();
  }

  /** The letter's number, or -1 for any other character. */
  int number(char letter) {
    return letter < numbers.length ? numbers[letter] : -1;
  }

  /** The bit of a letter's class of harmony, or 0 if it is neutral. */
  int harmony(int number) {
    return harmonies[number];
  }

  boolean spells(char[] word) {
    for (char letter : word) {
      if (number(letter) < 0) {
        return false;
      }
    }
    return word.length > 0;
  }

  /** Whether a lemma that no dictionary lists is still long enough to be a word. */
  boolean canBeGuessed(char[] lemma, int length) {
    for (int i = 0; i < length; i++) {
      if (vowels[number(lemma[i])]) {
        return length > 1;
      }
    }
    return false;
  }
}
