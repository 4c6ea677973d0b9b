package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.Analyzer;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.AnalyzerFactory;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.ANALYZER)
public class MongolianAnalyzerFactory implements AnalyzerFactory {
  private final MongolianSettings settings;
  private final ModelChoice model;

  @Inject
  public MongolianAnalyzerFactory(MongolianSettings settings) {
    this(settings, ModelChoice.PLAIN);
  }

  MongolianAnalyzerFactory(MongolianSettings settings, ModelChoice model) {
    this.settings = settings;
    this.model = model;
  }

  /** Runs when the index is created. A wrong setting is HTTP 400 here, and would be 500 in the constructor. */
  @Override
  public Analyzer create() {
    return new MongolianAnalyzer(MongolianSettings.config(settings, model));
  }
}
