package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianPrefixFilter}. It has no parameters. */
public final class MongolianPrefixFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_prefix";

  public MongolianPrefixFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Only for the service loader. */
  public MongolianPrefixFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianPrefixFilter(input);
  }
}
