package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Replaces a number with its beginnings, and drops every other token: {@code 12.1.3} gives {@code 12 12.1}. Each
 * has its own position, and the token's offsets. Search such a field without this filter.
 */
public final class MongolianNumbersFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private String number = "";
  private int dot;
  private int start;
  private int end;

  public MongolianNumbersFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    while ((dot = number.indexOf('.', dot + 1)) < 0) {
      number = "";
      if (!input.incrementToken()) {
        return false;
      }
      if (isNumber()) {
        number = term.toString();
        start = offsets.startOffset();
        end = offsets.endOffset();
      }
    }
    clearAttributes();
    term.append(number, 0, dot);
    offsets.setOffset(start, end);
    return true;
  }

  private boolean isNumber() {
    boolean afterDigit = false;
    for (int i = 0; i < term.length(); i++) {
      char c = term.charAt(i);
      if (c == '.' ? !afterDigit : c < '0' || c > '9') {
        return false;
      }
      afterDigit = c != '.';
    }
    return afterDigit;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    number = "";
  }
}
