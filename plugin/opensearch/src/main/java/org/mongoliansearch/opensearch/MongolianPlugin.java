package org.mongoliansearch.opensearch;

import java.io.Reader;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.lucene.MongolianGramsFilter;
import org.mongoliansearch.lucene.MongolianLatinFilter;
import org.mongoliansearch.lucene.MongolianLeadFilter;
import org.mongoliansearch.lucene.MongolianLemmaFilterFactory;
import org.mongoliansearch.lucene.MongolianMarkupFilter;
import org.mongoliansearch.lucene.MongolianNormalizeFilterFactory;
import org.mongoliansearch.lucene.MongolianNumbersFilter;
import org.mongoliansearch.lucene.MongolianPairsFilter;
import org.mongoliansearch.lucene.MongolianPartsFilter;
import org.mongoliansearch.lucene.MongolianPhrasesFilter;
import org.mongoliansearch.lucene.MongolianPrefixFilter;
import org.mongoliansearch.lucene.MongolianQuotedTokenizer;
import org.mongoliansearch.lucene.MongolianRestoreFilterFactory;
import org.mongoliansearch.lucene.MongolianSearchAnalyzer;
import org.mongoliansearch.lucene.MongolianSoundsFilterFactory;
import org.mongoliansearch.lucene.MongolianSynonyms;
import org.mongoliansearch.lucene.MongolianSynonymsFilter;
import org.mongoliansearch.lucene.MongolianTokenizer;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.AnalyzerProvider;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.NormalizingTokenFilterFactory;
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
    Map<String, AnalysisProvider<AnalyzerProvider<? extends Analyzer>>> analyzers =
        ModelChoice.underEachName(
            Names.ANALYZER,
            model -> (index, env, name, settings) -> new Provider(name, new MongolianAnalyzer(config(settings, model))));
    analyzers.put(
        Names.SEARCH_ANALYZER,
        (index, env, name, settings) ->
            new Provider(name, new MongolianSearchAnalyzer(config(settings, ModelChoice.FOR_QUERIES))));
    return analyzers;
  }

  @Override
  public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
    return Map.of(Names.HTML_FILTER, (index, env, name, settings) -> new HtmlFilter(name));
  }

  @Override
  public Map<String, AnalysisProvider<TokenizerFactory>> getTokenizers() {
    Map<String, AnalysisProvider<TokenizerFactory>> tokenizers =
        ModelChoice.underEachName(
            Names.TOKENIZER, model -> (index, env, name, settings) -> tokenizer(name, modelVersion(settings, model)));
    tokenizers.put(Names.QUOTED_TOKENIZER, (index, env, name, settings) -> quotedTokenizer(name, settings));
    return tokenizers;
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    Map<String, AnalysisProvider<TokenFilterFactory>> filters =
        ModelChoice.underEachName(
            Names.LEMMA_FILTER, model -> (index, env, name, settings) -> lemmaFilter(name, settings, model));
    filters.putAll(
        ModelChoice.underEachName(
            Names.NORMALIZE_FILTER, model -> (index, env, name, settings) -> normalizeFilter(name, settings, model)));
    filters.put(
        Names.GRAMS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianGramsFilter::new, in -> in));
    filters.put(
        Names.PAIRS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianPairsFilter::new, in -> in));
    filters.put(
        Names.NUMBERS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianNumbersFilter::new, in -> in));
    filters.put(
        Names.LEAD_FILTER, (index, env, name, settings) -> new Filter(name, MongolianLeadFilter::new, in -> in));
    filters.put(
        Names.LATIN_FILTER, (index, env, name, settings) -> new Filter(name, MongolianLatinFilter::new, in -> in));
    filters.put(
        Names.PARTS_FILTER, (index, env, name, settings) -> new Filter(name, MongolianPartsFilter::new, in -> in));
    filters.put(
        Names.PREFIX_FILTER, (index, env, name, settings) -> new Filter(name, MongolianPrefixFilter::new, in -> in));
    filters.put(Names.SOUNDS_FILTER, (index, env, name, settings) -> soundsFilter(name, settings));
    filters.put(Names.RESTORE_FILTER, (index, env, name, settings) -> restoreFilter(name, settings));
    filters.put(Names.SYNONYMS_FILTER, (index, env, name, settings) -> synonymsFilter(name, settings));
    filters.put(
        Names.PHRASES_FILTER, (index, env, name, settings) -> new Filter(name, MongolianPhrasesFilter::new, in -> in));
    return filters;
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

  private static Filter lemmaFilter(String name, Settings settings, ModelChoice model) {
    var factory = new MongolianLemmaFilterFactory(config(settings, model), settings.getAsBoolean(Names.KEEP_FORM, false));
    return new Filter(name, factory::create, factory::normalize);
  }

  private static Filter soundsFilter(String name, Settings settings) {
    int model = ModelChoice.forSounds(settings.get(Names.MODEL_VERSION, ModelChoice.UNSET));
    return new Filter(name, new MongolianSoundsFilterFactory(model)::create, in -> in);
  }

  private static TokenizerFactory quotedTokenizer(String name, Settings settings) {
    int model = modelVersion(settings, ModelChoice.FOR_QUERIES);
    return TokenizerFactory.newFactory(name, () -> new MongolianQuotedTokenizer(model));
  }

  private static Filter restoreFilter(String name, Settings settings) {
    var factory =
        new MongolianRestoreFilterFactory(
            modelVersion(settings, ModelChoice.FOR_QUERIES),
            settings.getAsBoolean(Names.KEEP_TYPED, true),
            settings.getAsBoolean(Names.PREFIX, false));
    return new Filter(name, factory::create, in -> in);
  }

  private static Filter synonymsFilter(String name, Settings settings) {
    var synonyms = new MongolianSynonyms(settings.getAsList(Names.SYNONYMS), config(settings, ModelChoice.FOR_QUERIES));
    boolean keepTyped = settings.getAsBoolean(Names.KEEP_TYPED, true);
    return new Filter(name, in -> new MongolianSynonymsFilter(in, synonyms, keepTyped), in -> in);
  }

  private static KeywordFilter normalizeFilter(String name, Settings settings, ModelChoice model) {
    return new KeywordFilter(name, new MongolianNormalizeFilterFactory(modelVersion(settings, model)));
  }

  private static MongolianConfig config(Settings settings, ModelChoice model) {
    return new MongolianConfig(
        settings.get(Names.VARIANT, MongolianConfig.DEFAULT_VARIANT),
        modelVersion(settings, model),
        settings.getAsList(Names.STOPWORDS),
        settings.getAsList(Names.USER_DICTIONARY));
  }

  private static int modelVersion(Settings settings, ModelChoice model) {
    return model.version(settings.get(Names.MODEL_VERSION, ModelChoice.UNSET));
  }

  private record Provider(String name, Analyzer get) implements AnalyzerProvider<Analyzer> {
    @Override
    public AnalyzerScope scope() {
      return AnalyzerScope.INDEX;
    }
  }

  private record HtmlFilter(String name) implements CharFilterFactory {
    @Override
    public Reader create(Reader input) {
      return new MongolianMarkupFilter(input, HTMLStripCharFilter::new);
    }
  }

  /** A normalizer takes only filters of this interface. */
  private record KeywordFilter(String name, MongolianNormalizeFilterFactory factory)
      implements NormalizingTokenFilterFactory {
    @Override
    public TokenStream create(TokenStream input) {
      return factory.create(input);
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
