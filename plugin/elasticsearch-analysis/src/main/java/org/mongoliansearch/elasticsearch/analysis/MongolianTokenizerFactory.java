package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Tokenizer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenizerFactory;
import org.mongoliansearch.lucene.MongolianTokenizer;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.TOKENIZER)
public class MongolianTokenizerFactory implements TokenizerFactory {
  private final int modelVersion;

  @Inject
  public MongolianTokenizerFactory(MongolianSettings settings) {
    this(settings, ModelChoice.PLAIN);
  }

  MongolianTokenizerFactory(MongolianSettings settings, ModelChoice model) {
    modelVersion = model.version(settings.modelVersion());
  }

  @Override
  public Tokenizer create() {
    return new MongolianTokenizer(modelVersion);
  }
}
