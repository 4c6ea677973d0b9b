package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Cuts a token to its first three code points, unless it begins with a digit. */
public final class MongolianPrefixFilter extends TokenFilter {
  private static final int PREFIX = 3;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

  public MongolianPrefixFilter(TokenStream input) {
    super(input);
  }

  static boolean isNumber(CharSequence word) {
    return word.length() > 0 && word.charAt(0) >= '0' && word.charAt(0) <= '9';
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    if (!isNumber(term) && Character.codePointCount(term, 0, term.length()) > PREFIX) {
      term.setLength(Character.offsetByCodePoints(term, 0, PREFIX));
    }
    return true;
  }
}
