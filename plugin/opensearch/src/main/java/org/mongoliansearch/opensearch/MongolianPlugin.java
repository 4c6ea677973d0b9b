package org.mongoliansearch.opensearch;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.lucene.MongolianGramsFilter;
import org.mongoliansearch.lucene.MongolianLemmaFilter;
import org.mongoliansearch.lucene.MongolianNormalizeFilter;
import org.mongoliansearch.lucene.MongolianPairsFilter;
import org.mongoliansearch.lucene.MongolianTokenizer;
import org.mongoliansearch.server.ModelVersion;
import org.mongoliansearch.server.Names;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.ingest.Processor;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.IngestPlugin;
import org.opensearch.plugins.Plugin;

public final class MongolianPlugin extends Plugin implements AnalysisPlugin, IngestPlugin {
  @Override
  public Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> getAnalyzers() {
    return Map.of(
        Names.ANALYZER, (index, env, name, settings) -> new Provider(name, new MongolianAnalyzer(config(settings))));
  }

  @Override
  public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
    return Map.of(Names.TOKENIZER, (index, env, name, settings) -> tokenizer(name, modelVersion(settings)));
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        Names.LEMMA_FILTER, (index, env, name, settings) -> lemmaFilter(name, settings),
        Names.GRAMS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianGramsFilter::new, in -> in),
        Names.PAIRS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianPairsFilter::new, in -> in));
  }

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(
        Names.PROCESSOR,
        (factories, tag, description, settings) -> new LemmatizeProcessor(tag, description, settings));
  }

  private static TokenizerFactory tokenizer(String name, int modelVersion) {
    return TokenizerFactory.newFactory(name, () -> new MongolianTokenizer(modelVersion));
  }

  private static Filter lemmaFilter(String name, Settings settings) {
    MongolianConfig config = config(settings);
    boolean keepForm = settings.getAsBoolean(Names.KEEP_FORM, false);
    return new Filter(
        name, in -> new MongolianLemmaFilter(in, config, keepForm), in -> new MongolianNormalizeFilter(in, config));
  }

  private static MongolianConfig config(Settings settings) {
    return new MongolianConfig(
        settings.get(Names.VARIANT, MongolianConfig.DEFAULT_VARIANT),
        modelVersion(settings),
        settings.getAsList(Names.STOPWORDS),
        settings.getAsList(Names.USER_DICTIONARY));
  }

  private static int modelVersion(Settings settings) {
    return ModelVersion.parse(settings.get(Names.MODEL_VERSION, ModelVersion.DEFAULT));
  }

  private record Provider(String name, Analyzer get) implements AnalyzerProvider<Analyzer> {
    @Override
    public AnalyzerScope scope() {
      return AnalyzerScope.INDEX;
    }
  }

  private record Filter(String name, UnaryOperator<TokenStream> forText, UnaryOperator<TokenStream> forPatterns)
      implements TokenFilterFactory {
    @Override
    public TokenStream create(TokenStream input) {
      return forText.apply(input);
    }

    @Override
    public TokenStream normalize(TokenStream input) {
      return forPatterns.apply(input);
    }
  }
}
