package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianSynonyms;
import org.mongoliansearch.lucene.MongolianSynonymsFilter;
import org.mongoliansearch.server.ModelChoice;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.SYNONYMS_FILTER)
public final class SynonymsFilterFactory implements TokenFilterFactory {
  private final MongolianSynonyms synonyms;
  private final boolean keepTyped;

  @Inject
  public SynonymsFilterFactory(MongolianSettings settings) {
    synonyms = new MongolianSynonyms(settings.synonyms(), MongolianSettings.config(settings, ModelChoice.FOR_QUERIES));
    keepTyped = settings.keepTyped();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianSynonymsFilter(input, synonyms, keepTyped);
  }
}
