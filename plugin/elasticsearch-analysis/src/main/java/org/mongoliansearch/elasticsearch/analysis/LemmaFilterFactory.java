package org.mongoliansearch.elasticsearch.analysis;

import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianLemmaFilterFactory;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.LEMMA_FILTER)
public class LemmaFilterFactory extends MongolianLemmaFilterFactory implements TokenFilterFactory {
  @Inject
  public LemmaFilterFactory(MongolianSettings settings) {
    this(settings, ModelChoice.PLAIN);
  }

  LemmaFilterFactory(MongolianSettings settings, ModelChoice model) {
    super(MongolianSettings.config(settings, model), settings.keepForm());
  }
}
