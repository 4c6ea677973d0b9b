package org.mongoliansearch.lucene;

import static org.mongoliansearch.lucene.Chains.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.junit.BeforeClass;

/** Every component follows its own model, beside model 1. In this one, є folds to э and номын is дэвтэр. */
public class FurtherModelTest extends BaseTokenStreamTestCase {
  private static final int FURTHER = 9001;
  private static final int LATER_FORMAT = 9002;
  private static final String TEXT = "Номын єв";

  @BeforeClass
  public static void makeModels() throws Exception {
    install(FURTHER, text -> text.replace("\nє\tө\n", "\nє\tэ\n").replace("[fixed]\n", "[fixed]\nномын\tдэвтэр\n"));
    install(LATER_FORMAT, text -> text.replaceFirst("format 1", "format 99"));
  }

  /** Puts a changed copy of model 1 among the test classes, which no jar takes. */
  private static void install(int version, UnaryOperator<String> change) throws Exception {
    Path folder = Path.of(FurtherModelTest.class.getResource("FurtherModelTest.class").toURI()).resolveSibling("models");
    Path file = Files.createDirectories(folder).resolve(version + ".model.gz");
    try (InputStream in = new GZIPInputStream(MongolianConfig.class.getResourceAsStream("models/1.model.gz"));
        OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
    }
  }

  private static Analyzer custom(String tokenizer, String... parameters) throws IOException {
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder().withTokenizer(tokenizer);
    return builder.addTokenFilter("mongolian_lemma", parameters).build();
  }

  public void testModelsShareNoCache() {
    for (int round = 0; round < 2; round++) {
      assertEquals(List.of("дэвтэр", "эв"), Chains.model(FURTHER, "learned").terms(TEXT));
      assertEquals(List.of("ном", "өв"), MongolianConfig.defaults().terms(TEXT));
    }
  }

  public void testAnalyzerAndItsWildcards() throws IOException {
    try (Analyzer further = new MongolianAnalyzer(Chains.model(FURTHER, "learned"));
        Analyzer plain = new MongolianAnalyzer()) {
      assertAnalyzesTo(further, TEXT, words("дэвтэр эв"));
      assertAnalyzesTo(plain, TEXT, words("ном өв"));
      assertEquals("эв*", further.normalize("", "єв*").utf8ToString());
      assertEquals("өв*", plain.normalize("", "єв*").utf8ToString());
    }
  }

  public void testTokenizer() throws IOException {
    try (Analyzer further = CustomAnalyzer.builder().withTokenizer("mongolian", "modelVersion", "" + FURTHER).build();
        Analyzer plain = CustomAnalyzer.builder().withTokenizer("mongolian").build()) {
      assertAnalyzesTo(further, TEXT, words("номын эв"));
      assertAnalyzesTo(plain, TEXT, words("номын өв"));
    }
  }

  public void testFilter() throws IOException {
    try (Analyzer lemmas = custom("whitespace", "modelVersion", "" + FURTHER, "userDictionary", "user.txt");
        Analyzer forms = custom("standard", "modelVersion", "" + FURTHER, "keepForm", "true");
        Analyzer plain = custom("standard")) {
      assertAnalyzesTo(lemmas, TEXT + " номын/єв", words("дэвтэр эв дэвтэр/эв"));
      assertAnalyzesTo(forms, TEXT, words("номын эв"));
      assertAnalyzesTo(plain, TEXT, words("ном өв"));
      assertEquals("эв*", lemmas.normalize("", "єв*").utf8ToString());
    }
  }

  public void testStopWordsAndUserDictionary() {
    MongolianConfig config = new MongolianConfig("learned", FURTHER, List.of("номын"), List.of("єв => ус"));
    assertEquals(List.of("ном", "ус", "өв"), config.terms("дэвтэр ном эв өв"));
  }

  public void testAnAnalyzerLoadsItsModelAtTheFirstText() throws IOException {
    try (Analyzer unloadable = new MongolianAnalyzer(Chains.model(LATER_FORMAT, "learned"));
        Analyzer further = new MongolianAnalyzer(Chains.model(FURTHER, "learned"))) {
      for (Analyzer analyzer : List.of(unloadable, further)) {
        assertTokenStreamContents(analyzer.tokenStream("", ""), new String[0]);
      }
      assertTokenStreamContents(further.tokenStream("", TEXT), words("дэвтэр эв"), new int[] {0, 6}, new int[] {5, 8});
      try (TokenStream stream = unloadable.tokenStream("", TEXT)) {
        stream.reset();
        expectThrows(IllegalStateException.class, stream::incrementToken);
      }
    }
  }

  public void testALaterFormatIsRefused() {
    String message = expectThrows(IllegalStateException.class, () -> new MongolianTokenizer(LATER_FORMAT)).getMessage();
    assertTrue(message, message.startsWith("model format 99 is from a later release"));
  }
}
