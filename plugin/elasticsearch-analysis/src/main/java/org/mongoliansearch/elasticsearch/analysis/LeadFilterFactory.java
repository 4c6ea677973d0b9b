package org.mongoliansearch.elasticsearch.analysis;

import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.TokenFilterFactory;
import org.mongoliansearch.lucene.MongolianLeadFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.LEAD_FILTER)
public final class LeadFilterFactory implements TokenFilterFactory {
  @Override
  public TokenStream create(TokenStream input) {
    return new MongolianLeadFilter(input);
  }
}
