package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianSoundsFilterFactory;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.SOUNDS_FILTER)
public final class SoundsFilterFactory implements TokenFilterFactory {
  private final MongolianSoundsFilterFactory factory;

  @Inject
  public SoundsFilterFactory(MongolianSettings settings) {
    factory = new MongolianSoundsFilterFactory(ModelChoice.forSounds(settings.modelVersion()));
  }

  @Override
  public TokenStream create(TokenStream input) {
    return factory.create(input);
  }
}
