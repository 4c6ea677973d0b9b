package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianLeadFilter}. It has no parameters. */
public final class MongolianLeadFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_lead";

  public MongolianLeadFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Only for the service loader. */
  public MongolianLeadFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianLeadFilter(input);
  }
}
