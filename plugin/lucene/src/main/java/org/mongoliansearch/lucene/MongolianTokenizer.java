package org.mongoliansearch.lucene;

import org.apache.lucene.analysis.Tokenizer;

/** Cuts text into normalised words. */
public final class MongolianTokenizer extends Tokenizer {
  public MongolianTokenizer() {}

  public MongolianTokenizer(int modelVersion) {}

  @Override
  public boolean incrementToken() {
    return false;
  }
}
