package org.mongoliansearch.lucene;

import org.apache.lucene.analysis.FilteringTokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Keeps the tokens that have one of the letters a to z. Search such a field without this filter. */
public final class MongolianLatinFilter extends FilteringTokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

  public MongolianLatinFilter(TokenStream input) {
    super(input);
  }

  @Override
  protected boolean accept() {
    for (int i = 0; i < term.length(); i++) {
      if (term.charAt(i) >= 'a' && term.charAt(i) <= 'z') {
        return true;
      }
    }
    return false;
  }
}
