package org.mongoliansearch.lucene.morphology;

import org.mongoliansearch.lucene.table.LongTable;
import org.mongoliansearch.lucene.table.Sections;

/** Up to five letters as one number, with the last in the lowest bits. No letter is 0, so the length shows. */
final class Grams {
  static final int BITS = 6;
  static final int LONGEST = 5;
  static final int START = 62; // ^, in front of a lemma
  static final int END = 63; // $, after it

  private final Alphabet alphabet;

  Grams(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** The last letters of a gram, or all if it has fewer. */
  static int last(int gram, int letters) {
    return gram & (1 << BITS * letters) - 1;
  }

  static int withoutFirst(int gram) {
    if (gram == 0) {
      throw new IllegalStateException("the model has no cost for a letter");
    }
    return last(gram, (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(gram)) / BITS);
  }

  /** The gram with one more letter, less its first if it was full. */
  static int extend(int gram, int code) {
    return last(gram << BITS | code, LONGEST);
  }

  int code(char letter) {
    return alphabet.number(letter) + 1;
  }

  int of(char[] letters, int start, int end) {
    int gram = 0;
    for (int i = start; i < end; i++) {
      gram = extend(gram, code(letters[i]));
    }
    return gram;
  }

  /** The last four letters before {@code end}, with {@link #START} in front of the first. */
  int tail(char[] letters, int end) {
    int size = LONGEST - 1;
    return end >= size ? of(letters, end - size, end) : START << BITS * end | of(letters, 0, end);
  }

  /** A gram as the model writes it. */
  int parse(String text) {
    int gram = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      gram = extend(gram, letter == '^' ? START : letter == '$' ? END : code(letter));
    }
    return gram;
  }

  LongTable table(Sections model, String name) {
    LongTable table = new LongTable();
    model.numbers(name, (gram, value) -> table.put(parse(gram), value));
    return table;
  }
}
