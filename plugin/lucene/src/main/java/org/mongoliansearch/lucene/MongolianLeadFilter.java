package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/** Keeps the first 30 tokens of a text, which tend to name its subject. The rest is not read. */
public final class MongolianLeadFilter extends TokenFilter {
  private static final int LEAD = 30;

  private int given;

  public MongolianLeadFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (given == LEAD || !input.incrementToken()) {
      return false;
    }
    given++;
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    given = 0;
  }
}
