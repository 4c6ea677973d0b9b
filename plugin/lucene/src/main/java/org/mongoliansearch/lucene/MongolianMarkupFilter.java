package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.function.Function;
import org.apache.lucene.analysis.CharFilter;

/**
 * Wraps a filter that removes tags, such as Lucene's {@code HTMLStripCharFilter}, so that our tokenizer ends a word
 * before its closing tag. Alone, that filter counts the tag as part of the word, and a highlight crosses it.
 */
public final class MongolianMarkupFilter extends CharFilter {
  private final Source source;
  private final CharFilter stripped;

  public MongolianMarkupFilter(Reader input, Function<Reader, CharFilter> strip) {
    super(input);
    source = new Source(input);
    stripped = strip.apply(source);
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    return stripped.read(buffer, start, length);
  }

  @Override
  protected int correct(int offset) {
    return stripped.correctOffset(offset);
  }

  /** {@link #correctOffset} for the end of a word. */
  int correctEnd(int offset) {
    int end = correct(offset);
    int at = Math.min(correct(offset - 1) + 1, end);
    while (at < end && !source.tagStarts.get(at)) {
      at++;
    }
    return input instanceof CharFilter earlier ? earlier.correctOffset(at) : at;
  }

  /** Passes the text on, and notes where a tag may start. */
  private static final class Source extends Reader {
    private final BitSet tagStarts = new BitSet();
    private final Reader text;
    private int offset;

    Source(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
      int count = text.read(buffer, start, length);
      for (int i = 0; i < count; i++, offset++) {
        if (buffer[start + i] == '<') {
          tagStarts.set(offset);
        }
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
