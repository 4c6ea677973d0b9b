package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianPartsFilter}. It has no parameters. */
public final class MongolianPartsFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_parts";

  public MongolianPartsFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** Only for the service loader. */
  public MongolianPartsFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianPartsFilter(input);
  }
}
