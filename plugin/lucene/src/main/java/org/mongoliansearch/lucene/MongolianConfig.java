package org.mongoliansearch.lucene;

import java.util.List;

/** The settings of an analysis. */
public final class MongolianConfig {
  public static final String DEFAULT_VARIANT = "learned";
  public static final int DEFAULT_MODEL = 1;

  private final int modelVersion;

  public MongolianConfig(String variant, int modelVersion, List<String> stopWords, List<String> userDictionary) {
    this.modelVersion = modelVersion;
  }

  public static MongolianConfig defaults() {
    return new MongolianConfig(DEFAULT_VARIANT, DEFAULT_MODEL, List.of(), List.of());
  }

  public int modelVersion() {
    return modelVersion;
  }

  public List<String> terms(String text) {
    return List.of(text.split(" "));
  }
}
