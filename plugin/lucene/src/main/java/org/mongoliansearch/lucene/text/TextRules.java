package org.mongoliansearch.lucene.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.mongoliansearch.lucene.table.Feature;
import org.mongoliansearch.lucene.table.Sections;

/** How one model cuts text into words and normalises them. Every scanner and normalizer comes from here. */
public final class TextRules {
  /** Takes a word, its offsets and its casing. */
  public interface Sink {
    void accept(char[] word, int start, int end, Casing casing);
  }

  private final Characters characters;
  private final HyphenatedSuffixes suffixes;
  private final Stages stages; // null in a model without typography

  /** {@code cost} is that of a word in the lexicon, or {@code WordTable.ABSENT}. It is asked at line ends. */
  public TextRules(Sections model, ToIntFunction<String> cost) {
    characters = new Characters(model);
    suffixes = new HyphenatedSuffixes(model);
    stages = model.supports(Feature.TYPOGRAPHY) ? new Stages(model, characters, suffixes, cost) : null;
  }

  /** Whether scanners read numbers, capitals and text from PDFs. */
  public boolean readsPrint() {
    return stages != null;
  }

  /** Whether scanning changes this word of small Mongolian letters: хх is a numeral. */
  public boolean respells(char[] word) {
    return stages != null && stages.lookalikes.isNumeral(word, word.length);
  }

  public WordScanner newScanner(int bufferSize) {
    return stages != null ? new StagedScanner(stages, bufferSize) : new RunScanner(characters, suffixes, bufferSize);
  }

  public Normalizer newNormalizer() {
    return new Normalizer(characters);
  }

  public void scan(String text, Sink sink) {
    scan(newScanner(bufferFor(text)), text, sink);
  }

  /** Under any model, takes each run of letters and digits as a word. */
  public void scanRuns(String text, Sink sink) {
    scan(new RunScanner(characters, suffixes, bufferFor(text)), text, sink);
  }

  private static int bufferFor(String text) {
    return Math.min(text.length(), 1024) + 2;
  }

  public static void scan(WordScanner scanner, String text, Sink sink) {
    scanner.reset(new StringReader(text));
    try {
      while (scanner.next()) {
        sink.accept(Arrays.copyOf(scanner.word(), scanner.length()), scanner.start(), scanner.end(), scanner.casing());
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
