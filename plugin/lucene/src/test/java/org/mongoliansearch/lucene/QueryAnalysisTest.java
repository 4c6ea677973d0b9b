package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.util.QueryBuilder;

/** The components that read a query, and the offsets of words in HTML. */
public class QueryAnalysisTest extends BaseTokenStreamTestCase {
  private static final MongolianConfig CONFIG = new MongolianConfig("learned", 3, List.of("_mongolian_"), List.of());
  private static final String[] PIECES = "huul|iin|уих|ол|4|ba|\"|«|»|-|ö|𐐀| | | ".split("\\|");

  private static Analyzer restoring(boolean keepTyped, boolean prefix) {
    return Chains.of(() -> new MongolianTokenizer(3), in -> new MongolianRestoreFilter(in, 3, keepTyped, prefix));
  }

  private static Analyzer phrases() {
    return Chains.of(
        () -> new MongolianQuotedTokenizer(3),
        in -> new MongolianPhrasesFilter(new MongolianLemmaFilter(new MongolianRestoreFilter(in, 3, true, false), CONFIG)));
  }

  private static Analyzer synonyms() {
    MongolianSynonyms rules = new MongolianSynonyms(List.of("УИХ, Улсын Их Хурал", "унаа => машин"), CONFIG);
    return Chains.of(
        () -> new MongolianTokenizer(3), in -> new MongolianSynonymsFilter(new MongolianLemmaFilter(in, CONFIG), rules, true));
  }

  private static String query(Analyzer analyzer, String text, Occur occur) {
    QueryBuilder builder = new QueryBuilder(analyzer);
    builder.setAutoGenerateMultiTermSynonymsPhraseQuery(true);
    return builder.createBooleanQuery("f", text, occur).toString("f");
  }

  public void testReadingsShareThePositionOfTheTypedWord() throws IOException {
    try (Analyzer analyzer = new MongolianSearchAnalyzer(CONFIG)) {
      assertAnalyzesTo(analyzer, "hudulmuriin ажлын", new String[] {"hudulmuriin", "хөдөлмөр", "ажил"}, new int[] {1, 0, 1});
    }
  }

  public void testTheLikeliestReading() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("mongolian", "modelVersion", "3")
            .addTokenFilter("mongolian_restore", "keepTyped", "false")
            .build()) {
      assertAnalyzesTo(analyzer, "khuuliin tosol 2020", new String[] {"хуулийн", "төсөл", "2020"});
      assertAnalyzesTo(analyzer, "ходолмор ус", new String[] {"хөдөлмөр", "ус"});
      assertAnalyzesTo(analyzer, "ходолмор үр", new String[] {"ходолмор", "үр"}); // This keyboard has the letters.
      assertAnalyzesTo(analyzer, "the хууль", new String[] {"the", "хууль"});
    }
  }

  public void testEachPhraseIsOneClause() {
    try (Analyzer analyzer = phrases()) {
      assertEquals("+(\"хууль төсөл\" _) +ном", query(analyzer, "ажил «хуулийн төсөл» \"номын\" \"ус", Occur.MUST));
    }
  }

  public void testSynonymsAreAdded() {
    try (Analyzer analyzer = synonyms()) {
      assertEquals("унаа машин", query(analyzer, "унааны", Occur.SHOULD));
      assertEquals("машин", query(analyzer, "машины", Occur.SHOULD));
      assertTrue(query(analyzer, "УИХ-ын", Occur.SHOULD).startsWith("уих (\"улс "));
    }
  }

  public void testAWordEndsBeforeItsClosingTag() throws IOException {
    Tokenizer words = new MongolianTokenizer(3);
    words.setReader(new MongolianMarkupFilter(new StringReader("<b>ном</b> <i>у&#1089;</i><p>гал"), HTMLStripCharFilter::new));
    assertTokenStreamContents(words, new String[] {"ном", "ус", "гал"}, new int[] {3, 14, 29}, new int[] {6, 22, 32});
  }

  public void testRandomText() throws IOException {
    for (Analyzer analyzer :
        List.of(new MongolianSearchAnalyzer(CONFIG), restoring(true, true), restoring(false, false), phrases(), synonyms())) {
      try (analyzer) {
        checkRandomData(random(), analyzer, 50 * RANDOM_MULTIPLIER);
        for (int i = 0; i < 100 * RANDOM_MULTIPLIER; i++) {
          StringBuilder text = new StringBuilder();
          for (int n = random().nextInt(20); n > 0; n--) {
            text.append(PIECES[random().nextInt(PIECES.length)]);
          }
          checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), text.toString());
        }
      }
    }
  }
}
