package org.mongoliansearch.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.mongoliansearch.lucene.MongolianConfig;

/** What the benchmarks share. The variables TEXTS_DIR, COLLECTIONS_DIR and HUNSPELL say where the data is. */
final class Fixtures {
  private Fixtures() {}

  private static Path folder(String variable) throws IOException {
    String folder = System.getenv(variable);
    if (folder == null || folder.isEmpty()) {
      throw new IOException("Set " + variable + ", or let run.sh fetch the data: see docs/lucene.md");
    }
    return Path.of(folder);
  }

  static List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder("TEXTS_DIR").resolve(name));
  }

  /** The Mongolian words of every collection's documents. */
  static List<String> collectionWords() throws IOException {
    Path folder = folder("COLLECTIONS_DIR");
    Pattern word = Pattern.compile("[а-яёөүА-ЯЁӨҮ]+");
    List<String> words = new ArrayList<>();
    try (Stream<Path> collections = Files.list(folder)) {
      for (Path file : collections.sorted().map(path -> path.resolve("documents.jsonl")).toList()) {
        if (Files.exists(file)) {
          word.matcher(Files.readString(file)).results().forEach(match -> words.add(match.group()));
        }
      }
    }
    return words;
  }

  static MongolianConfig learned(int model) {
    return new MongolianConfig("learned", model, List.of(), List.of());
  }

  static Dictionary hunspell() throws IOException, ParseException {
    String stem = System.getenv().getOrDefault("HUNSPELL", "/usr/share/hunspell/mn_MN");
    try (InputStream affixes = Files.newInputStream(Path.of(stem + ".aff"));
        InputStream words = Files.newInputStream(Path.of(stem + ".dic"));
        Directory scratch = new ByteBuffersDirectory()) {
      return new Dictionary(scratch, "hunspell", affixes, words);
    }
  }

  static int countTokens(Analyzer analyzer, String text) throws IOException {
    int count = 0;
    try (TokenStream stream = analyzer.tokenStream("text", text)) {
      stream.reset();
      while (stream.incrementToken()) {
        count++;
      }
      stream.end();
    }
    return count;
  }
}
