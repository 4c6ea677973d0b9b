package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianRestoreFilterFactory;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.RESTORE_FILTER)
public final class RestoreFilterFactory implements TokenFilterFactory {
  private final MongolianRestoreFilterFactory factory;

  @Inject
  public RestoreFilterFactory(MongolianSettings settings) {
    int model = ModelChoice.FOR_QUERIES.version(settings.modelVersion());
    factory = new MongolianRestoreFilterFactory(model, settings.keepTyped(), settings.prefix());
  }

  @Override
  public TokenStream create(TokenStream input) {
    return factory.create(input);
  }
}
