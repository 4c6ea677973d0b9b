package org.mongoliansearch.lucene;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.highlight.Highlighter;
import org.apache.lucene.search.highlight.QueryScorer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The analyzer in a real index. */
public class SearchTest extends LuceneTestCase {
  private static final String TEXT = "НҮБ-ын шинэ хуулийн төслийг хэлэлцэв";

  public void testPhrasesPrefixesAndWildcards() throws Exception {
    try (Analyzer analyzer = new MongolianAnalyzer();
        Directory directory = newDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        Document document = new Document();
        document.add(new TextField("text", TEXT, Field.Store.NO));
        writer.addDocument(document);
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        QueryParser parser = new QueryParser("text", analyzer);
        for (String query : new String[] {"\"хууль төслөөс\"", "\"нүб шинэ\"", "ТЄС*", "Х?УЛЬ"}) {
          assertEquals(query, 1, searcher.count(parser.parse(query)));
        }
        for (String query : new String[] {"\"төсөл хууль\"", "хуулийн*"}) {
          assertEquals(query, 0, searcher.count(parser.parse(query)));
        }
      }
    }
  }

  public void testHighlightingMarksTheInflectedWord() throws Exception {
    try (Analyzer analyzer = new MongolianAnalyzer()) {
      Query query = new QueryParser("text", analyzer).parse("нүб төсөл");
      assertEquals(
          "<B>НҮБ-ын</B> шинэ хуулийн <B>төслийг</B> хэлэлцэв",
          new Highlighter(new QueryScorer(query)).getBestFragment(analyzer, "text", TEXT));
    }
  }
}
