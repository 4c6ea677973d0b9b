package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.util.AttributeFactory;

/** Cuts text into normalised words. A suffix after a hyphen or a quote only extends the word's offsets. */
public final class MongolianTokenizer extends ScanningTokenizer {
  public MongolianTokenizer() {
    this(MongolianConfig.DEFAULT_MODEL);
  }

  public MongolianTokenizer(int modelVersion) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, modelVersion);
  }

  public MongolianTokenizer(AttributeFactory factory, int modelVersion) {
    super(factory, modelVersion);
    load(); // A wrong model is refused here.
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    if (!nextWord()) {
      return false;
    }
    emit(scanner.word(), 0, scanner.length());
    return true;
  }
}
