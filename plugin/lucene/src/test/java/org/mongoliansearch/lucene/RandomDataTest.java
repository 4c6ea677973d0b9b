package org.mongoliansearch.lucene;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.util.Version;

/** Lucene's own checks of the token stream contract. */
public class RandomDataTest extends BaseTokenStreamTestCase {
  private static final String[] PIECES =
      "ажл|ын|НҮБ|-|ийн|нд|2020|\"|Үүд|c|є|и\u0306|\u00ad|𐐀|нь|аас|ууд|сан|.| | | ".split("\\|");

  public void testRunsOnTheChosenLucene() {
    assertEquals(System.getProperty("expected.lucene", Version.LATEST.toString()), Version.LATEST.toString());
  }

  public void testAnalyzer() throws IOException {
    for (String variant : List.of("learned", "rules", "loanword-rules", "none")) {
      check(new MongolianAnalyzer(Chains.variant(variant)));
    }
    check(new MongolianAnalyzer(Chains.stopping("_mongolian_", "a")));
  }

  public void testLemmaFilter() throws IOException {
    MongolianConfig config = Chains.stopping("_mongolian_", "a");
    checkAfterEachTokenizer(in -> new MongolianLemmaFilter(in, config));
    checkAfterEachTokenizer(in -> new MongolianLemmaFilter(in, config, true));
  }

  public void testNormalizeFilter() throws IOException {
    checkAfterEachTokenizer(in -> new MongolianNormalizeFilter(in, MongolianConfig.defaults()));
  }

  public void testGramsFilter() throws IOException {
    checkAfterEachTokenizer(MongolianGramsFilter::new);
  }

  public void testPairsFilter() throws IOException {
    checkAfterEachTokenizer(MongolianPairsFilter::new);
  }

  public void testNumbersFilter() throws IOException {
    checkAfterEachTokenizer(MongolianNumbersFilter::new);
  }

  public void testSoundsFilter() throws IOException {
    checkAfterEachTokenizer(in -> new MongolianSoundsFilter(in, 2));
  }

  public void testModelThatReadsPrint() throws IOException {
    MongolianConfig config = new MongolianConfig("learned", 2, List.of("_mongolian_"), List.of());
    check(new MongolianAnalyzer(config));
    checkAfterEachTokenizer(in -> new MongolianLemmaFilter(in, config));
  }

  private static void checkAfterEachTokenizer(Function<TokenStream, TokenStream> filter) throws IOException {
    List<Supplier<Tokenizer>> tokenizers =
        List.of(
            MongolianTokenizer::new,
            StandardTokenizer::new,
            KeywordTokenizer::new,
            () -> new MockTokenizer(MockTokenizer.WHITESPACE, false));
    for (Supplier<Tokenizer> tokenizer : tokenizers) {
      check(Chains.of(tokenizer, filter));
    }
  }

  private static void check(Analyzer analyzer) throws IOException {
    try (analyzer) {
      checkRandomData(random(), analyzer, 200 * RANDOM_MULTIPLIER);
      checkRandomData(random(), analyzer, 3 * RANDOM_MULTIPLIER, 8192);
      // Lucene's random text is hardly ever Mongolian.
      for (int i = 0; i < 100 * RANDOM_MULTIPLIER; i++) {
        StringBuilder text = new StringBuilder();
        for (int n = random().nextInt(30); n > 0; n--) {
          text.append(PIECES[random().nextInt(PIECES.length)]);
        }
        checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), text.toString());
      }
    }
  }
}
