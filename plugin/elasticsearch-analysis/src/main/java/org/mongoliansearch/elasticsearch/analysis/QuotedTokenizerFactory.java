package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Tokenizer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenizerFactory;
import org.mongoliansearch.lucene.MongolianQuotedTokenizer;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.QUOTED_TOKENIZER)
public final class QuotedTokenizerFactory implements TokenizerFactory {
  private final int modelVersion;

  @Inject
  public QuotedTokenizerFactory(MongolianSettings settings) {
    modelVersion = ModelChoice.FOR_QUERIES.version(settings.modelVersion());
  }

  @Override
  public Tokenizer create() {
    return new MongolianQuotedTokenizer(modelVersion);
  }
}
