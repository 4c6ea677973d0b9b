package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.AnalyzerFactory;
import org.mongoliansearch.lucene.MongolianSearchAnalyzer;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.SEARCH_ANALYZER)
public final class SearchAnalyzerFactory implements AnalyzerFactory {
  private final MongolianSettings settings;

  @Inject
  public SearchAnalyzerFactory(MongolianSettings settings) {
    this.settings = settings;
  }

  @Override
  public Analyzer create() {
    return new MongolianSearchAnalyzer(MongolianSettings.config(settings, ModelChoice.FOR_QUERIES));
  }
}
