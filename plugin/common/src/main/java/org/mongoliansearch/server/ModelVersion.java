package org.mongoliansearch.server;

import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.lucene.model.ModelFiles;

/** Reads {@code model_version}, so that a wrong one is refused by name, and before any text is analysed. */
public final class ModelVersion {
  public static final String DEFAULT = "" + MongolianConfig.DEFAULT_MODEL;

  private ModelVersion() {}

  public static int parse(String setting) {
    int version;
    try {
      version = Integer.parseInt(setting);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Names.MODEL_VERSION + " must be a whole number, not [" + setting + "]");
    }
    return ModelFiles.require(version);
  }
}
