package org.mongoliansearch.lucene.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.mongoliansearch.lucene.table.Sections;

/** How one model cuts text into words and normalises them. Every scanner and normalizer comes from here. */
public final class TextRules {
  /** Takes a word and its offsets. */
  public interface Sink {
    void accept(char[] word, int start, int end);
  }

  private final Characters characters;
  private final HyphenatedSuffixes suffixes;

  public TextRules(Sections model) {
    characters = new Characters(model);
    suffixes = new HyphenatedSuffixes(model);
  }

  public WordScanner newScanner(int bufferSize) {
    return new WordScanner(characters, suffixes, bufferSize);
  }

  public Normalizer newNormalizer() {
    return new Normalizer(characters);
  }

  public void scan(String text, Sink sink) {
    WordScanner scanner = newScanner(Math.min(text.length(), 1024) + 2);
    scanner.reset(new StringReader(text));
    try {
      while (scanner.next()) {
        sink.accept(Arrays.copyOf(scanner.word(), scanner.length()), scanner.start(), scanner.end());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a normalised word is a suffix after a hyphen, however it was typed. */
  public boolean isAlwaysSuffix(char[] word, int length) {
    return suffixes.isAlwaysSuffix(word, length);
  }
}
