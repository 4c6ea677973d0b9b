package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianLatinFilter}. It has no parameters. */
public final class MongolianLatinFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_latin";

  public MongolianLatinFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Only for the service loader. */
  public MongolianLatinFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianLatinFilter(input);
  }
}
