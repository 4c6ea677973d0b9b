package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Replaces a token with its runs of four code points, edges marked: {@code word} gives {@code _wor word ord_}.
 * Each has its own position, and the token's offsets.
 */
public final class MongolianGramsFilter extends TokenFilter {
  private static final int GRAM = 4;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final StringBuilder padded = new StringBuilder();
  private int from;
  private int to;
  private int start;
  private int end;

  public MongolianGramsFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (to < padded.length()) {
      from = padded.offsetByCodePoints(from, 1);
      to = padded.offsetByCodePoints(to, 1);
    } else if (input.incrementToken()) {
      padded.setLength(0);
      padded.append('_').append(term.buffer(), 0, term.length()).append('_');
      from = 0;
      to = padded.offsetByCodePoints(0, Math.min(GRAM, padded.codePointCount(0, padded.length())));
      start = offsets.startOffset();
      end = offsets.endOffset();
    } else {
      return false;
    }
    clearAttributes();
    term.append(padded, from, to);
    offsets.setOffset(start, end);
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    padded.setLength(0);
  }
}
