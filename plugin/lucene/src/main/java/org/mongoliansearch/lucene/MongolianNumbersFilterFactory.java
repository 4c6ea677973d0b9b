package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianNumbersFilter}. It has no parameters. */
public final class MongolianNumbersFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_numbers";

  public MongolianNumbersFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Only for the service loader. */
  public MongolianNumbersFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianNumbersFilter(input);
  }
}
