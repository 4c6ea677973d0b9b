package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.CYRILLIC;
import static org.mongoliansearch.lucene.text.Characters.FOLDED;
import static org.mongoliansearch.lucene.text.Characters.LOOKALIKE;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Characters.WORD;

/**
 * Normalises one word as its characters arrive, in bounded memory. Only the whole word shows whether its
 * look-alikes are Cyrillic, so from the first of them both readings are kept.
 */
final class WordBuilder {
  static final int LONGEST_TERM = 255; // in code points

  private final Characters characters;
  private final Reading plain = new Reading();
  private Reading mended;
  private int letters;
  private boolean cyrillic;
  private boolean lookalike;
  private boolean foreign;

  WordBuilder(Characters characters) {
    this.characters = characters;
  }

  void clear() {
    plain.length = letters = 0;
    cyrillic = lookalike = foreign = false;
  }

  /** The quick way for most text: adds a run of Cyrillic letters, and returns where it stopped. */
  int addCyrillic(char[] text, int start, int end) {
    if (lookalike || letters >= LONGEST_TERM) {
      return start;
    }
    char[] chars = plain.chars;
    int length = plain.length;
    int at = start;
    for (int stop = Math.min(end, start + LONGEST_TERM - letters); at < stop; at++) {
      int properties = characters.properties(text[at]);
      if ((properties & CYRILLIC) == 0) {
        break;
      }
      chars[length++] = (char) properties;
    }
    plain.length = length;
    letters += at - start;
    cyrillic |= at > start;
    return at;
  }

  void add(int code, int properties) {
    int folded = properties & FOLDED;
    if ((properties & WORD) != 0) {
      addLetter(code, properties, folded);
    } else if ((properties & MARK) != 0 && letters > 0 && letters <= LONGEST_TERM) {
      plain.compose(folded);
      if (lookalike) {
        mended.compose(folded);
      }
    }
  }

  private void addLetter(int code, int properties, int folded) {
    boolean isLookalike = (properties & (CYRILLIC | LOOKALIKE)) == LOOKALIKE;
    cyrillic |= (properties & CYRILLIC) != 0;
    foreign |= (properties & (CYRILLIC | LOOKALIKE)) == 0;
    if (isLookalike && !lookalike && !foreign) {
      lookalike = true;
      if (mended == null) {
        mended = new Reading();
      }
      System.arraycopy(plain.chars, 0, mended.chars, 0, plain.length);
      mended.length = plain.length;
    }
    if (letters >= LONGEST_TERM) {
      letters = LONGEST_TERM + 1; // Marks now belong to letters that were cut off.
      return;
    }
    letters++;
    plain.add(folded);
    if (lookalike && !foreign) {
      mended.add(isLookalike ? characters.mended(code) : folded);
    }
  }

  private Reading reading() {
    return lookalike && cyrillic && !foreign ? mended : plain;
  }

  char[] chars() {
    return reading().chars;
  }

  int length() {
    return reading().length;
  }

  private final class Reading {
    final char[] chars = new char[2 * LONGEST_TERM];
    int length;

    void add(int code) {
      length += Character.toChars(code, chars, length);
    }

    void compose(int mark) {
      int letter = Character.codePointBefore(chars, length);
      length -= Character.charCount(letter);
      add(characters.composed(letter, mark));
    }
  }
}
