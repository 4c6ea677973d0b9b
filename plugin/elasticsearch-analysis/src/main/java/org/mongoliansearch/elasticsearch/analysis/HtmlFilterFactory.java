package org.mongoliansearch.elasticsearch.analysis;

import java.io.Reader;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.elasticsearch.plugin.NamedComponent;
import org.elasticsearch.plugin.analysis.CharFilterFactory;
import org.mongoliansearch.lucene.MongolianMarkupFilter;
import org.mongoliansearch.server.Names;

@NamedComponent(Names.HTML_FILTER)
public final class HtmlFilterFactory implements CharFilterFactory {
  @Override
  public Reader create(Reader input) {
    return new MongolianMarkupFilter(input, HTMLStripCharFilter::new);
  }
}
