package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Characters.BREAKER;
import static org.mongoliansearch.lucene.text.Characters.INVISIBLE;
import static org.mongoliansearch.lucene.text.Characters.JOINER;
import static org.mongoliansearch.lucene.text.Characters.MARK;
import static org.mongoliansearch.lucene.text.Characters.WORD;

import java.io.IOException;
import java.io.Reader;

/** Words are runs of letters and digits. A suffix after a hyphen or a quote only extends the word before it. */
final class RunScanner implements WordScanner {
  private static final int LONGEST_GAP = 4; // between a word and its suffix, the joiner included
  private static final int END = -1;

  private final char[] word = new char[2 * WordBuilder.LONGEST_TERM];
  private int length;
  private int start;
  private int end;

  private final Characters characters;
  private final HyphenatedSuffixes suffixes;
  private final WordBuilder ahead;
  private final char[] buffer;
  private Reader input;
  private int before; // characters of the stream that have left the buffer
  private int at;
  private int limit;
  private boolean exhausted;

  // The word last read into `ahead`, and what follows it.
  private boolean waiting;
  private int aheadStart;
  private int aheadEnd;
  private int firstCode;
  private int lastCode;
  private int gap;

  RunScanner(Characters characters, HyphenatedSuffixes suffixes, int bufferSize) {
    this.characters = characters;
    this.suffixes = suffixes;
    ahead = new WordBuilder(characters);
    buffer = new char[bufferSize];
  }

  @Override
  public char[] word() {
    return word;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public Casing casing() {
    return Casing.ORDINARY;
  }

  @Override
  public void reset(Reader reader) {
    input = reader;
    before = at = limit = gap = 0;
    exhausted = waiting = false;
  }

  @Override
  public int offset() {
    return before + limit;
  }

  @Override
  public boolean next() throws IOException {
    if (!waiting) {
      skipGap();
      if (peek() == END) {
        return false;
      }
      readWord();
    }
    waiting = false;
    length = ahead.length();
    System.arraycopy(ahead.chars(), 0, word, 0, length);
    start = aheadStart;
    end = aheadEnd;
    while (skipGap()) {
      readWord();
      if (!suffixes.isSuffix(ahead.chars(), ahead.length(), firstCode, lastCode)) {
        waiting = true;
        break;
      }
      end = aheadEnd;
    }
    return true;
  }

  /** Moves to the next word, and tells whether there is one that may be a suffix of the last. */
  private boolean skipGap() throws IOException {
    int breakers = 0;
    int last = 0;
    int lastProperties = 0;
    boolean loose = false; // A hyphen may have slipped from its word: НҮБ -ын.
    for (int code; (code = peek()) != END; at += Character.charCount(code), gap++) {
      int properties = characters.properties(code);
      if ((properties & WORD) != 0) {
        return (lastProperties & JOINER) != 0 && breakers == (loose ? 1 : 0) && gap <= LONGEST_GAP;
      }
      loose = last == ' ' && (code == '-' || code == '–');
      last = code;
      lastProperties = properties;
      if ((properties & BREAKER) != 0) {
        breakers++;
      }
    }
    return false;
  }

  private void readWord() throws IOException {
    ahead.clear();
    aheadStart = before + at;
    firstCode = peek();
    while (true) {
      int stop = ahead.addCyrillic(buffer, at, limit);
      if (stop > at) {
        at = stop;
        endWordAfter(buffer[stop - 1]);
      }
      int code = peek();
      int properties = code == END ? 0 : characters.properties(code);
      if ((properties & (WORD | MARK | INVISIBLE)) == 0) {
        return;
      }
      at += Character.charCount(code);
      if ((properties & INVISIBLE) != 0) {
        gap++;
      } else {
        ahead.add(code, properties);
        endWordAfter(code);
      }
    }
  }

  private void endWordAfter(int code) {
    lastCode = code;
    aheadEnd = before + at;
    gap = 0;
  }

  private int peek() throws IOException {
    if (limit - at < 2 && !fill()) {
      return END;
    }
    return Character.codePointAt(buffer, at, limit);
  }

  /** Reads until a surrogate pair would be whole, and tells whether anything is left. */
  private boolean fill() throws IOException {
    while (limit - at < 2 && !exhausted) {
      System.arraycopy(buffer, at, buffer, 0, limit - at);
      before += at;
      limit -= at;
      at = 0;
      int count = input.read(buffer, limit, buffer.length - limit);
      exhausted = count < 0;
      limit += Math.max(count, 0);
    }
    return at < limit;
  }
}
