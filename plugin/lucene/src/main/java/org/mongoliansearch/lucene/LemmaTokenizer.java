package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.mongoliansearch.lucene.morphology.Lemmatizer;

/** {@link MongolianTokenizer} and {@link MongolianLemmaFilter} in one step, which is quicker. */
final class LemmaTokenizer extends ScanningTokenizer {
  private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
  private final MongolianConfig config;
  private final int gap; // the positions that a stop word takes
  private Lemmatizer lemmatizer;
  private int skipped;

  LemmaTokenizer(MongolianConfig config) {
    super(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, config.modelVersion());
    this.config = config;
    gap = config.stopWordsLeaveGaps() ? 1 : 0;
  }

  @Override
  void load() {
    lemmatizer = config.newLemmatizer();
    super.load();
  }

  @Override
  public boolean incrementToken() throws IOException {
    clearAttributes();
    for (skipped = 0; nextWord(); skipped += gap) {
      char[] entry = lemmatizer.entry(scanner.word(), scanner.length(), scanner.casing());
      if (!lemmatizer.isStopTerm(entry)) {
        emit(entry, lemmatizer.termStart(), lemmatizer.termLength());
        increment.setPositionIncrement(skipped + 1);
        return true;
      }
    }
    return false;
  }

  @Override
  public void end() throws IOException {
    super.end();
    increment.setPositionIncrement(skipped);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    skipped = 0;
  }
}
