package org.mongoliansearch.lucene;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.mongoliansearch.lucene.model.ModelFiles;

/** Makes {@link MongolianRestoreFilter}. Its parameters are {@code modelVersion}, {@code keepTyped} and {@code prefix}. */
public final class MongolianRestoreFilterFactory extends TokenFilterFactory {
  public static final String NAME = "mongolian_restore";

  /** The first model that this filter takes. This never changes. */
  public static final int DEFAULT_MODEL = 3;

  private final int modelVersion;
  private final boolean keepTyped;
  private final boolean prefix;

  public MongolianRestoreFilterFactory(Map<String, String> args) {
    super(args);
    modelVersion = checked(getInt(args, "modelVersion", DEFAULT_MODEL));
    keepTyped = getBoolean(args, "keepTyped", true);
    prefix = getBoolean(args, "prefix", false);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For settings that have been read already, as a server's are. */
  public MongolianRestoreFilterFactory(int modelVersion, boolean keepTyped, boolean prefix) {
    super(new HashMap<>());
    this.modelVersion = checked(modelVersion);
    this.keepTyped = keepTyped;
    this.prefix = prefix;
  }

  /** Only for the service loader. */
  public MongolianRestoreFilterFactory() {
    throw defaultCtorException();
  }

  private static int checked(int modelVersion) {
    if (ModelFiles.require(modelVersion) < DEFAULT_MODEL) {
      throw new IllegalArgumentException("model " + modelVersion + " cannot restore words: use model 3 or later");
    }
    return modelVersion;
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianRestoreFilter(input, modelVersion, keepTyped, prefix);
  }
}
