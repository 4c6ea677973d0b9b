package org.mongoliansearch.lucene;

import static org.mongoliansearch.lucene.Chains.words;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;

/** Terms, offsets and positions. */
public class AnalysisTest extends BaseTokenStreamTestCase {
  private final MongolianConfig defaults = MongolianConfig.defaults();

  public void testOffsetsCoverSuffixesAndCountSurrogates() throws IOException {
    try (Analyzer analyzer = new MongolianAnalyzer()) {
      assertAnalyzesTo(analyzer, "😀 НҮБ-ын ажлын", words("нүб ажил"), new int[] {3, 10}, new int[] {9, 15});
    }
  }

  public void testImmenseWordIsCut() throws IOException {
    try (Analyzer analyzer = new MongolianAnalyzer()) {
      assertAnalyzesTo(analyzer, "Ж".repeat(50_000), words("ж".repeat(255)), new int[] {0}, new int[] {50_000});
    }
  }

  public void testStopWordsGoInEveryFormAndLeaveGaps() throws IOException {
    MongolianConfig config = Chains.stopping("_mongolian_", "ажлын");
    try (Analyzer lemmas = new MongolianAnalyzer(config);
        Analyzer forms = Chains.of(MongolianTokenizer::new, in -> new MongolianLemmaFilter(in, config, true))) {
      assertAnalyzesTo(lemmas, "Энэ ажлаас Хуулийн төсөл", words("хууль төсөл"), new int[] {3, 1});
      assertAnalyzesTo(forms, "Энэ ажлаас Хуулийн төсөл", words("хуулийн төсөл"), new int[] {3, 1});
    }
    assertEquals(List.of("none"), Chains.stopping("_none_").terms("none"));
  }

  public void testStopWordsLeaveNoGapFromModel2() throws IOException {
    MongolianConfig config = new MongolianConfig("rules", 2, List.of("ба", "энэ"), List.of());
    try (Analyzer whole = new MongolianAnalyzer(config);
        Analyzer parts = Chains.of(() -> new MongolianTokenizer(2), in -> new MongolianLemmaFilter(in, config));
        Analyzer standard = Chains.of(StandardTokenizer::new, in -> new MongolianLemmaFilter(in, config))) {
      for (Analyzer analyzer : List.of(whole, parts, standard)) {
        assertAnalyzesTo(analyzer, "Энэ ном ба энэ ус ба", words("ном ус"), new int[] {1, 1});
      }
    }
  }

  public void testOtherFiltersKeepTheirGapsStacksAndGraphs() throws IOException {
    assertIncrements("ном ус", new int[] {1, 2}, token("ном", 1, 1), token("ба", 2, 1), token("ус", 1, 1));
    assertIncrements("ном ус", new int[] {1, 1}, token("ном", 1, 1), token("ба", 1, 1), token("ус", 0, 1));
    assertIncrements("ном ус", new int[] {1, 1}, token("ном", 1, 1), token("ба", 0, 1), token("ус", 1, 1));
    Token[] graph = {
      token("ном", 1, 1), token("гал", 0, 3), token("ба", 1, 1), token("ус", 1, 1), token("ба", 1, 1), token("мал", 1, 1)
    };
    assertIncrements("ном гал ус мал", new int[] {1, 0, 2, 1}, graph);
  }

  private static Token token(String term, int increment, int length) {
    return new Token(term, increment, 0, 0, length);
  }

  private static void assertIncrements(String terms, int[] increments, Token... tokens) throws IOException {
    MongolianConfig config = new MongolianConfig("none", 2, List.of("ба"), List.of());
    assertTokenStreamContents(new MongolianLemmaFilter(new CannedTokenStream(tokens), config), words(terms), increments);
  }

  public void testNormalizingAKeyword() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder().withTokenizer("keyword").addTokenFilter("mongolian_normalize", "modelVersion", "2").build()) {
      assertAnalyzesTo(analyzer, "ТЄСЛИЙН Xууль", new String[] {"төслийн хууль"});
      assertEquals("төс*", analyzer.normalize("", "ТЄС*").utf8ToString());
    }
  }

  public void testAfterTheStandardTokenizer() throws IOException {
    try (Analyzer cased = Chains.of(StandardTokenizer::new, in -> new MongolianLemmaFilter(in, defaults));
        Analyzer lower =
            Chains.of(StandardTokenizer::new, in -> new MongolianLemmaFilter(new LowerCaseFilter(in), defaults))) {
      for (Analyzer analyzer : List.of(cased, lower)) {
        assertAnalyzesTo(analyzer, "НҮБ-ын Ажлын 2020-нд", words("нүб ажил 2020"), new int[] {1, 1, 1});
        assertAnalyzesTo(analyzer, "МУИС-ийн ХХК-тай", words("муис ххк"));
        assertAnalyzesTo(analyzer, "ХХК-аас тєсєл\u00ad", words("ххк төсөл"));
        assertAnalyzesTo(analyzer, "НҮБ'ын 3.14 Д.Хуулийн", words("нүб 3.14 д.хууль"));
        String real = "2020 онд 5 г ард ээж од нар 2020 оны 5 удаа НҮБ руу тахь";
        assertAnalyzesTo(analyzer, real, defaults.terms(real).toArray(String[]::new));
      }
    }
  }

  public void testOwnTokenizerKeepsALoneSuffix() throws IOException {
    try (Analyzer analyzer = new MongolianAnalyzer()) {
      assertAnalyzesTo(analyzer, "2020 нд", words("2020 нд"));
    }
  }

  public void testQueriesAreNormalisedOnly() {
    try (Analyzer analyzer = new MongolianAnalyzer()) {
      assertEquals("төслийн*", analyzer.normalize("", "ТЄСЛИЙН*").utf8ToString());
      assertEquals("суд?лгааны", analyzer.normalize("", "Cуд?лгааны").utf8ToString());
      assertEquals("", analyzer.normalize("", "").utf8ToString());
    }
  }

  public void testGramsAndPairs() throws IOException {
    try (Analyzer grams = Chains.of(MongolianTokenizer::new, MongolianGramsFilter::new);
        Analyzer pairs = Chains.of(MongolianTokenizer::new, MongolianPairsFilter::new)) {
      assertAnalyzesTo(grams, "хууль а", words("_хуу хуул ууль уль_ _а_"), new int[] {1, 1, 1, 1, 1});
      assertAnalyzesTo(pairs, "ус судалгаа ном", words("ус_суд суд_ном"), new int[] {0, 3}, new int[] {11, 15});
      assertAnalyzesTo(pairs, "ус", words(""));
    }
  }
}
