package org.mongoliansearch.lucene;

import static org.mongoliansearch.lucene.Chains.words;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.mongoliansearch.lucene.model.ModelFiles;

/** Each released model gives the terms that were frozen with it. Python is tested on the same files. */
public class FrozenTermsTest extends BaseTokenStreamTestCase {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  private static List<Integer> versionsIn(String folder, String name) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files
          .map(file -> Pattern.compile(name).matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .map(match -> Integer.valueOf(match.group(1)))
          .sorted()
          .toList();
    }
  }

  private static List<String> frozen(String name) throws IOException {
    return Files.readAllLines(ROOT.resolve("tests/data").resolve(name));
  }

  public void testEveryModelIsInTheJarAndFrozen() throws IOException {
    assertEquals(versionsIn("analyzer/models", "(\\d+)\\.model\\.gz"), ModelFiles.versions());
    assertEquals(versionsIn("tests/data", "terms-(\\d+)\\.tsv"), ModelFiles.versions());
    assertEquals(versionsIn("tests/data", "texts-(\\d+)\\.jsonl"), ModelFiles.versions());
  }

  public void testWords() throws IOException {
    for (int version : ModelFiles.versions()) {
      List<String> lines = frozen("terms-" + version + ".tsv");
      List<String> header = List.of(lines.get(0).split("\t"));
      assertTrue(lines.size() > 3000);
      for (String variant : List.of("learned", "rules", "loanword-rules")) {
        MongolianConfig config = Chains.model(version, variant);
        try (Analyzer analyzer = new MongolianAnalyzer(config)) {
          for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            String expected = cells[header.indexOf(variant)];
            assertEquals(version + " " + variant + " " + cells[0], expected, String.join(" ", config.terms(cells[0])));
            assertTokenStreamContents(analyzer.tokenStream("", cells[0]), words(expected));
          }
        }
      }
    }
  }

  public void testTexts() throws IOException {
    for (int version : ModelFiles.versions()) {
      List<String> lines = frozen("texts-" + version + ".jsonl");
      assertFalse(lines.isEmpty());
      MongolianConfig config = Chains.model(version, "learned");
      try (Analyzer whole = new MongolianAnalyzer(config);
          Analyzer parts = Chains.of(() -> new MongolianTokenizer(version), in -> new MongolianLemmaFilter(in, config))) {
        for (String line : lines) {
          assertTokens(whole, line);
          assertTokens(parts, line);
        }
      }
    }
  }

  private static void assertTokens(Analyzer analyzer, String line) throws IOException {
    JsonObject record = JsonParser.parseString(line).getAsJsonObject();
    String text = record.get("text").getAsString();
    JsonArray tokens = record.getAsJsonArray("tokens");
    String[] terms = new String[tokens.size()];
    int[] starts = new int[terms.length];
    int[] ends = new int[terms.length];
    for (int i = 0; i < terms.length; i++) {
      JsonArray token = tokens.get(i).getAsJsonArray();
      terms[i] = token.get(0).getAsString();
      starts[i] = text.offsetByCodePoints(0, token.get(1).getAsInt());
      ends[i] = text.offsetByCodePoints(0, token.get(2).getAsInt());
    }
    try {
      assertTokenStreamContents(analyzer.tokenStream("", text), terms, starts, ends, text.length());
    } catch (AssertionError e) {
      throw new AssertionError(line, e);
    }
  }
}
