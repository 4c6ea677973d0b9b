package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianNumbersFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.NUMBERS_FILTER)
public final class NumbersFilterFactory implements TokenFilterFactory {
  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianNumbersFilter(input);
  }
}
