package org.mongoliansearch.lucene;

import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;

/** {@link MongolianTokenizer}, then {@link MongolianLemmaFilter}: the terms of {@code mnsearch lemmatize}. */
public final class MongolianAnalyzer extends Analyzer {
  private final MongolianConfig config;

  public MongolianAnalyzer() {
    this(MongolianConfig.defaults());
  }

  public MongolianAnalyzer(MongolianConfig config) {
    this.config = Objects.requireNonNull(config, "config");
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    return new TokenStreamComponents(new LemmaTokenizer(config));
  }

  @Override
  protected TokenStream normalize(String fieldName, TokenStream in) {
    return new MongolianNormalizeFilter(in, config);
  }
}
