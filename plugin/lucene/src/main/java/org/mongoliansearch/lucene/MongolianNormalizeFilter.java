package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.mongoliansearch.lucene.text.Normalizer;

/** Normalises without lemmatizing, for keywords, prefixes and wildcards. Characters outside words stay. */
public final class MongolianNormalizeFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final Normalizer normalizer;

  public MongolianNormalizeFilter(TokenStream input, MongolianConfig config) {
    super(input);
    normalizer = config.text().newNormalizer();
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    normalizer.normalize(term);
    return true;
  }
}
