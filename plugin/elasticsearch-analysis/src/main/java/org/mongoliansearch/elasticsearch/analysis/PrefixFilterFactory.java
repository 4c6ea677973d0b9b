package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianPrefixFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.PREFIX_FILTER)
public final class PrefixFilterFactory implements TokenFilterFactory {
  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianPrefixFilter(input);
  }
}
