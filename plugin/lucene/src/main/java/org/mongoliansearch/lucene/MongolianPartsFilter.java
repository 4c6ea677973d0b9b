package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Replaces a token with every third of its runs of four code points: {@code sudalga} gives {@code suda alga}. A
 * shorter token stays, and so does one that begins with a digit. Each has its own position, and the token's offsets.
 */
public final class MongolianPartsFilter extends TokenFilter {
  private static final int PART = 4;
  private static final int STEP = 3;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final StringBuilder word = new StringBuilder();
  private int from;
  private int left;
  private int start;
  private int end;

  public MongolianPartsFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (left >= STEP + PART) {
      from = word.offsetByCodePoints(from, STEP);
      left -= STEP;
    } else if (input.incrementToken()) {
      left = MongolianPrefixFilter.isNumber(term) ? 0 : Character.codePointCount(term, 0, term.length());
      word.setLength(0);
      word.append(term.buffer(), 0, term.length());
      from = 0;
      start = offsets.startOffset();
      end = offsets.endOffset();
    } else {
      return false;
    }
    clearAttributes();
    term.append(word, from, left < PART ? word.length() : word.offsetByCodePoints(from, PART));
    offsets.setOffset(start, end);
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    left = 0;
  }
}
