package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

public final class MongolianLemmaFilter extends TokenFilter {
  public MongolianLemmaFilter(TokenStream input, MongolianConfig config) {
    super(input);
  }

  public MongolianLemmaFilter(TokenStream input, MongolianConfig config, boolean keepForm) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    return input.incrementToken();
  }
}
