package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

public final class MongolianNormalizeFilter extends TokenFilter {
  public MongolianNormalizeFilter(TokenStream input, MongolianConfig config) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    return input.incrementToken();
  }
}
