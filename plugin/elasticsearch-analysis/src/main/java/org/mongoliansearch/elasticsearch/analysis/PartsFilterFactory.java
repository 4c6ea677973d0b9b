package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianPartsFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.PARTS_FILTER)
public final class PartsFilterFactory implements TokenFilterFactory {
  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianPartsFilter(input);
  }
}
