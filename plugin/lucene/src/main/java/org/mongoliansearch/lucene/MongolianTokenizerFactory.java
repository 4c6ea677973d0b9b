package org.mongoliansearch.lucene;

import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.mongoliansearch.lucene.model.ModelFiles;

/** Makes {@link MongolianTokenizer}. Its one parameter is {@code modelVersion}. */
public final class MongolianTokenizerFactory extends TokenizerFactory {
  public static final String NAME = "mongolian";

  private final int modelVersion;

  public MongolianTokenizerFactory(Map<String, String> args) {
    super(args);
    modelVersion = getInt(args, "modelVersion", MongolianConfig.DEFAULT_MODEL);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
    ModelFiles.require(modelVersion); // An unknown version fails here, not at the first document.
  }

  /** Only for the service loader. */
  public MongolianTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return new MongolianTokenizer(factory, modelVersion);
  }
}
