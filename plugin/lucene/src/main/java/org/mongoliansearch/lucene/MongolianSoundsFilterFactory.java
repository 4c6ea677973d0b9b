package org.mongoliansearch.lucene;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.mongoliansearch.lucene.model.ModelFiles;

/** Makes {@link MongolianSoundsFilter}. Its one parameter is {@code modelVersion}. */
public final class MongolianSoundsFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_sounds";

  /** The first model that has sound keys. This never changes. */
  public static final int DEFAULT_MODEL = 2;

  private final int modelVersion;

  public MongolianSoundsFilterFactory(Map<String, String> args) {
    super(args);
    modelVersion = checked(getInt(args, "modelVersion", DEFAULT_MODEL));
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For a setting that has been read already, as a server's is. */
  public MongolianSoundsFilterFactory(int modelVersion) {
    super(new HashMap<>());
    this.modelVersion = checked(modelVersion);
  }

  /** Only for the service loader. */
  public MongolianSoundsFilterFactory() {
    throw defaultCtorException();
  }

  private static int checked(int modelVersion) {
    if (ModelFiles.require(modelVersion) < DEFAULT_MODEL) {
      throw MongolianSoundsFilter.noKeys(modelVersion);
    }
    return modelVersion;
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianSoundsFilter(input, modelVersion);
  }
}
