package org.mongoliansearch.lucene;

import static org.mongoliansearch.lucene.Chains.words;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/** Settings, good and bad, given directly and through the factories. */
public class SettingsTest extends BaseTokenStreamTestCase {
  private static CustomAnalyzer.Builder custom() throws IOException {
    return CustomAnalyzer.builder().withTokenizer("mongolian");
  }

  private static void assertTerms(CustomAnalyzer.Builder builder, String text, String terms) throws IOException {
    try (Analyzer analyzer = builder.build()) {
      assertAnalyzesTo(analyzer, text, words(terms));
    }
  }

  private static void assertRefused(String beginning, ThrowingRunnable action) {
    String message = expectThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message, message.startsWith(beginning));
  }

  public void testFactoriesAreFoundByName() throws IOException {
    assertTerms(custom().addTokenFilter("mongolian_lemma"), "Ажлын", "ажил");
    assertTerms(custom().addTokenFilter("mongolianLemma", "variant", "none"), "Ажлын", "ажлын");
    assertTerms(custom().addTokenFilter("mongolian_grams"), "ном", "_ном ном_");
    assertTerms(custom().addTokenFilter("mongolian_pairs"), "ус судлал", "ус_суд");
    try (Analyzer analyzer = custom().addTokenFilter("mongolian_lemma").build()) {
      assertEquals("ажлын", analyzer.normalize("", "АЖЛЫН").utf8ToString());
    }
  }

  public void testFactoryParameters() throws IOException {
    assertTerms(custom().addTokenFilter("mongolian_lemma", "userDictionary", "user.txt"), "ажлын", "ажлын");
    assertTerms(
        custom().addTokenFilter("mongolian_lemma", "stopWords", "_mongolian_, ном", "keepForm", "true"),
        "энэ номын ажлын",
        "ажлын");
    assertRefused("Unknown parameters", () -> custom().addTokenFilter("mongolian_lemma", "varient", "rules"));
    assertRefused(
        "user_dictionary, line 3: unknown class",
        () -> custom().addTokenFilter("mongolian_lemma", "userDictionary", "bad-user.txt"));
  }

  public void testKeywordsPassUntouched() throws IOException {
    assertTerms(
        custom().addTokenFilter("keywordMarker", "protected", "protected.txt").addTokenFilter("mongolian_lemma"),
        "ажлын хуулийн",
        "ажлын хууль");
    try (Analyzer analyzer = custom().addTokenFilter("keywordRepeat").addTokenFilter("mongolian_lemma").build()) {
      assertAnalyzesTo(analyzer, "ажлын", words("ажлын ажил"), new int[] {1, 0});
    }
  }

  public void testBeforeASynonymFilter() throws IOException {
    assertTerms(
        custom()
            .addTokenFilter("mongolian_lemma")
            .addTokenFilter(
                "synonymGraph", "synonyms", "synonyms.txt", "analyzer", MongolianAnalyzer.class.getName()),
        "ажлаас",
        "хөдөлмөр ажил");
  }

  public void testUserDictionaryStaysOutOfTheSharedCache() {
    assertEquals(List.of("ажил"), MongolianConfig.defaults().terms("ажлын"));
    assertEquals(List.of("ном"), Chains.knowing("ажил => ном").terms("ажлын"));
    assertEquals(List.of("ажил"), MongolianConfig.defaults().terms("ажлын"));
  }

  public void testBadSettings() {
    assertRefused("unknown variant 'gold'; choose from learned, rules", () -> Chains.variant("gold"));
    assertRefused("unknown model version 999; choose from 1", () -> new MongolianTokenizer(999));
    assertRefused("unknown model version 0", () -> new MongolianConfig("rules", 0, List.of(), List.of()));
    assertRefused("stop words", () -> new MongolianConfig("rules", 1, Arrays.asList("а", null), List.of()));
    assertRefused("user_dictionary, line 2: a verb is", () -> Chains.knowing("# verbs", "яв verb"));
    assertRefused("user_dictionary, line 1: expected one word", () -> Chains.knowing("ном =>"));
    assertRefused("user_dictionary, line 2: 'б => в' makes a chain", () -> Chains.knowing("а => б", "б => в"));
  }
}
