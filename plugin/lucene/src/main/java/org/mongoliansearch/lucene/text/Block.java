package org.mongoliansearch.lucene.text;

import java.io.IOException;
import java.io.Reader;
import org.apache.lucene.util.ArrayUtil;

/** A part of a stream that gives the same words alone as in the whole. It grows until it can end at a space. */
final class Block implements CharSequence {
  /** Tells whether no token can span a space between these characters. */
  interface Border {
    boolean isFirm(char before, char after);
  }

  char[] chars;
  int limit;
  int before; // characters of the stream in earlier blocks

  private final Border border;
  private Reader input;
  private int filled;
  private boolean exhausted;
  private final int size;

  Block(int size, Border border) {
    this.size = size;
    this.border = border;
    chars = new char[size];
  }

  void reset(Reader reader) {
    input = reader;
    limit = before = filled = 0;
    exhausted = false;
    if (chars.length > size) {
      chars = new char[size];
    }
  }

  /** How much of the stream has been read. */
  int offset() {
    return before + filled;
  }

  boolean next() throws IOException {
    System.arraycopy(chars, limit, chars, 0, filled - limit);
    before += limit;
    filled -= limit;
    limit = 0;
    while (!exhausted) {
      chars = ArrayUtil.grow(chars, filled + 1);
      int count = input.read(chars, filled, chars.length - filled);
      exhausted = count < 0;
      filled += Math.max(count, 0);
      // A text that fits is one block.
      for (int at = filled < chars.length ? 0 : filled - 2; at > 0; at--) {
        if ((chars[at] == ' ' || chars[at] == '\n') && border.isFirm(chars[at - 1], chars[at + 1])) {
          limit = at + 1;
          return true;
        }
      }
    }
    limit = filled;
    return limit > 0;
  }

  /** The character here, or 0 outside the block. */
  char peek(int at) {
    return at >= 0 && at < limit ? chars[at] : 0;
  }

  int codeAt(int at) {
    return Character.codePointAt(chars, at, limit);
  }

  @Override
  public int length() {
    return limit;
  }

  @Override
  public char charAt(int at) {
    return chars[at];
  }

  @Override
  public String subSequence(int start, int end) {
    return new String(chars, start, end - start);
  }

  @Override
  public String toString() {
    return subSequence(0, limit);
  }
}
