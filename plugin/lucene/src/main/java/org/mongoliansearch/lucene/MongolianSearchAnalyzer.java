package org.mongoliansearch.lucene;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/** For queries on a field of {@link MongolianAnalyzer}: the same, with {@link MongolianRestoreFilter} before the lemmas. */
public final class MongolianSearchAnalyzer extends Analyzer {
  private final int modelVersion;
  private final MongolianRestoreFilterFactory restore;
  private final MongolianLemmaFilterFactory lemmas;

  /** @throws IllegalArgumentException for a model before 3 */
  public MongolianSearchAnalyzer(MongolianConfig config) {
    modelVersion = config.modelVersion();
    restore = new MongolianRestoreFilterFactory(modelVersion, true, false);
    lemmas = new MongolianLemmaFilterFactory(config, false);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = new MongolianTokenizer(modelVersion);
    return new TokenStreamComponents(words, lemmas.create(restore.create(words)));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream input) {
    return lemmas.normalize(input);
  }
}
