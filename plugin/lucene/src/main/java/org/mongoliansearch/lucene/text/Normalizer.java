package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.INVISIBLE;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Characters.WORD;

import java.util.Arrays;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.ArrayUtil;

/** Normalises the words inside any token, and keeps the characters between them. For one thread. */
public final class Normalizer {
  private final Characters characters;
  private final WordBuilder builder;
  private char[] output = new char[32];
  private char[] previous = new char[32];
  private boolean oneWord;

  Normalizer(Characters characters) {
    this.characters = characters;
    builder = new WordBuilder(characters);
  }

  public void normalize(CharTermAttribute term) {
    int length = normalize(term.buffer(), term.length());
    term.copyBuffer(output, 0, length);
  }

  /**
   * Leaves the result in {@link #chars}, and returns its length. It repeats until nothing changes, as Python
   * does: a composed letter can turn out to be a look-alike.
   */
  public int normalize(char[] token, int length) {
    int size = pass(token, length);
    while (!Arrays.equals(token, 0, length, output, 0, size)) {
      token = previous = ArrayUtil.grow(previous, size);
      System.arraycopy(output, 0, token, 0, size);
      length = size;
      size = pass(token, length);
    }
    return size;
  }

  public char[] chars() {
    return output;
  }

  /** Whether the last result is a word and nothing else. */
  public boolean wasOneWord() {
    return oneWord;
  }

  private int pass(char[] token, int length) {
    int size = 0;
    oneWord = length > 0;
    for (int at = 0; at < length; ) {
      int code = Character.codePointAt(token, at, length);
      int properties = characters.properties(code);
      if ((properties & WORD) == 0) {
        oneWord = false;
        output = ArrayUtil.grow(output, size + 2);
        size += Character.toChars(code, output, size);
        at += Character.charCount(code);
      } else {
        at = readWord(token, at, length);
        output = ArrayUtil.grow(output, size + builder.length());
        System.arraycopy(builder.chars(), 0, output, size, builder.length());
        size += builder.length();
      }
    }
    return size;
  }

  private int readWord(char[] token, int at, int length) {
    builder.clear();
    while ((at = builder.addCyrillic(token, at, length)) < length) {
      int code = Character.codePointAt(token, at, length);
      int properties = characters.properties(code);
      if ((properties & (WORD | MARK | INVISIBLE)) == 0) {
        break;
      }
      builder.add(code, properties);
      at += Character.charCount(code);
    }
    return at;
  }
}
