package org.mongoliansearch.lucene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/** Makes {@link MongolianNormalizeFilter}. Its one parameter is {@code modelVersion}. */
public final class MongolianNormalizeFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_normalize";

  private final MongolianConfig config;

  public MongolianNormalizeFilterFactory(Map<String, String> args) {
    super(args);
    config = config(getInt(args, "modelVersion", MongolianConfig.DEFAULT_MODEL));
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For a setting that has been read already, as a server's is. */
  public MongolianNormalizeFilterFactory(int modelVersion) {
    super(new HashMap<>());
    config = config(modelVersion);
  }

  /** Only for the service loader. */
  public MongolianNormalizeFilterFactory() {
    throw defaultCtorException();
  }

  private static MongolianConfig config(int modelVersion) {
    return new MongolianConfig("none", modelVersion, List.of(), List.of());
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianNormalizeFilter(input, config);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return create(input);
  }
}
