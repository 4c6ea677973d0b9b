package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Tokenizer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenizerFactory;
import org.mongoliansearch.lucene.MongolianTokenizer;
import org.mongoliansearch.server.ModelVersion;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.TOKENIZER)
public final class MongolianTokenizerFactory implements TokenizerFactory {
  private final int modelVersion;

  @Inject
  public MongolianTokenizerFactory(MongolianSettings settings) {
    modelVersion = ModelVersion.parse(settings.modelVersion());
  }

  @Override
  public Tokenizer create() {
    return new MongolianTokenizer(modelVersion);
  }
}
