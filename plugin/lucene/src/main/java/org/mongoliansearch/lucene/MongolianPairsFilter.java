package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Joins the first three code points of neighbouring tokens: {@code water study} gives {@code wat_stu}. Each
 * pair has its own position, and offsets that span both tokens.
 */
public final class MongolianPairsFilter extends TokenFilter {
  private static final int PREFIX = 3;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final StringBuilder pair = new StringBuilder(); // between calls, the last prefix and its joiner
  private int lastStart;

  public MongolianPairsFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    while (input.incrementToken()) {
      int first = pair.length();
      int start = lastStart;
      int end = Math.max(start, offsets.endOffset());
      lastStart = offsets.startOffset();
      pair.append(term.buffer(), 0, prefixLength());
      if (first > 0) {
        clearAttributes();
        term.append(pair);
        offsets.setOffset(start, end);
        pair.delete(0, first).append('_');
        return true;
      }
      pair.append('_');
    }
    return false;
  }

  private int prefixLength() {
    int length = 0;
    for (int i = 0; i < PREFIX && length < term.length(); i++) {
      length += Character.charCount(Character.codePointAt(term.buffer(), length, term.length()));
    }
    return length;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    pair.setLength(0);
  }
}
