package org.mongoliansearch.elasticsearch.ingest;

import java.util.Map;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.IngestPlugin;
import org.elasticsearch.plugins.Plugin;
import org.mongoliansearch.server.Names;

/** Up to Elasticsearch 9.0. */
public final class MongolianIngestPlugin extends Plugin implements AnalysisPlugin, IngestPlugin {
  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return KeywordFilter.underEachName();
  }

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(
        Names.PROCESSOR,
        (factories, tag, description, settings) -> new LemmatizeProcessor(tag, description, settings));
  }
}
