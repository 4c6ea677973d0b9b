package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianConfig;
import org.mongoliansearch.lucene.MongolianLemmaFilter;
import org.mongoliansearch.lucene.MongolianNormalizeFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.LEMMA_FILTER)
public final class LemmaFilterFactory implements TokenFilterFactory {
  private final MongolianConfig config;
  private final boolean keepForm;

  @Inject
  public LemmaFilterFactory(MongolianSettings settings) {
    config = MongolianSettings.config(settings);
    keepForm = settings.keepForm();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianLemmaFilter(input, config, keepForm);
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return new MongolianNormalizeFilter(input, config);
  }
}
