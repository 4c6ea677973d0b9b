package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.AnalyzerFactory;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.ANALYZER)
public final class MongolianAnalyzerFactory implements AnalyzerFactory {
  private final MongolianConfig config;

  @Inject
  public MongolianAnalyzerFactory(MongolianSettings settings) {
    config = MongolianSettings.config(settings);
  }

  @Override
  public Analyzer create() {
    return new MongolianAnalyzer(config);
  }
}
