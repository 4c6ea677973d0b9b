package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianPhrasesFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.PHRASES_FILTER)
public final class PhrasesFilterFactory implements TokenFilterFactory {
  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianPhrasesFilter(input);
  }
}
