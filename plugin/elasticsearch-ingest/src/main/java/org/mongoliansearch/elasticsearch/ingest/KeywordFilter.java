package org.mongoliansearch.elasticsearch.ingest;

import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.NormalizingTokenFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.mongoliansearch.lucene.MongolianNormalizeFilterFactory;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

/** {@code mongolian_normalize}. It is in this plugin because a normalizer refuses every filter of a stable one. */
record KeywordFilter(String name, MongolianNormalizeFilterFactory factory) implements NormalizingTokenFilterFactory {
  static Map<String, AnalysisProvider<TokenFilterFactory>> underEachName() {
    return ModelChoice.underEachName(
        Names.NORMALIZE_FILTER, model -> (index, env, name, settings) -> of(name, settings, model));
  }

  private static KeywordFilter of(String name, Settings settings, ModelChoice model) {
    int version = model.version(settings.get(Names.MODEL_VERSION, ModelChoice.UNSET));
    return new KeywordFilter(name, new MongolianNormalizeFilterFactory(version));
  }

  @Override
  public TokenStream create(TokenStream input) {
    return factory.create(input);
  }
}
