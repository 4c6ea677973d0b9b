package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.mongoliansearch.lucene.morphology.Lemmatizer;
import org.mongoliansearch.lucene.text.Casing;
import org.mongoliansearch.lucene.text.Normalizer;

/**
 * Normalises each token and replaces it with its lemma. Keywords pass untouched. A stop word leaves a gap under
 * model 1, and later only inside a graph, whose paths would no longer meet without it.
 * A suffix that the standard tokenizer cut off at a hyphen is dropped without a gap, unless it could be a word.
 */
public final class MongolianLemmaFilter extends TokenFilter {
  private static final String STANDARD_WORD = StandardTokenizer.TOKEN_TYPES[StandardTokenizer.ALPHANUM];
  private static final int LONGEST_JOINER = 2; // a closing quote and a hyphen
  private static final int NO_TOKEN = -1;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final KeywordAttribute keyword = addAttribute(KeywordAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute span = addAttribute(PositionLengthAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final Lemmatizer lemmatizer;
  private final Normalizer normalizer;
  private final boolean keepForm;
  private final boolean readsCapitals;
  private final boolean leavesGaps;
  private State ahead; // a token that was read to see whether it is an ending
  private boolean exhausted;
  private int lastEnd = NO_TOKEN;
  private int skipped;
  private int graphLeft; // the positions, from this one, that a token of several positions covers

  public MongolianLemmaFilter(TokenStream input, MongolianConfig config) {
    this(input, config, false);
  }

  /** With {@code keepForm}, a token stays its normalised form, and its lemma only decides if it is a stop word. */
  public MongolianLemmaFilter(TokenStream input, MongolianConfig config, boolean keepForm) {
    super(input);
    this.keepForm = keepForm;
    lemmatizer = config.newLemmatizer();
    normalizer = config.text().newNormalizer();
    readsCapitals = config.text().readsPrint();
    leavesGaps = config.stopWordsLeaveGaps();
  }

  @Override
  public boolean incrementToken() throws IOException {
    skipped = 0;
    boolean vacated = false;
    while (nextToken()) {
      boolean orphan = isOrphanSuffix();
      lastEnd = offsets.endOffset();
      graphLeft = Math.max(graphLeft - increment.getPositionIncrement(), 0);
      if (span.getPositionLength() > 1) {
        graphLeft = Math.max(graphLeft, span.getPositionLength());
      }
      if (orphan) {
        vacated = true;
        continue;
      }
      // A token stacked on a dropped one takes its position.
      int step = Math.max(increment.getPositionIncrement(), vacated ? 1 : 0);
      if (keyword.isKeyword() || rewrite()) {
        increment.setPositionIncrement(skipped + step);
        return true;
      }
      vacated = step > 0 && !leavesGaps && graphLeft == 0;
      skipped += vacated ? step - 1 : step;
    }
    return false;
  }

  private boolean nextToken() throws IOException {
    if (ahead != null) {
      restoreState(ahead);
      ahead = null;
      return true;
    }
    exhausted = exhausted || !input.incrementToken();
    return !exhausted;
  }

  /** Our tokenizer tells the casing by a type. Others leave the capitals, and may cut off the ending. */
  private Casing casing() throws IOException {
    if (!readsCapitals || !STANDARD_WORD.equals(type.type())) {
      return Casing.ofType(type.type());
    }
    if (!Casing.fitsAbbreviation(term.length()) || !term.chars().allMatch(MongolianLemmaFilter::isCyrillicCapital)) {
      return Casing.ORDINARY;
    }
    State current = captureState();
    boolean hasEnding = nextToken() && isOrphanSuffix();
    ahead = exhausted ? null : captureState();
    restoreState(current);
    return hasEnding ? Casing.CAPITALS_WITH_ENDING : Casing.CAPITALS;
  }

  private static boolean isCyrillicCapital(int code) {
    return Character.isUpperCase(code) && Character.UnicodeBlock.of(code) == Character.UnicodeBlock.CYRILLIC;
  }

  /** Offsets cannot tell a hyphen from a space, so the token itself must be no word. */
  private boolean isOrphanSuffix() {
    int gap = offsets.startOffset() - lastEnd;
    return STANDARD_WORD.equals(type.type())
        && lastEnd != NO_TOKEN
        && gap > 0
        && gap <= LONGEST_JOINER
        && increment.getPositionIncrement() == 1
        && !keyword.isKeyword()
        && lemmatizer.isOnlySuffix(term.buffer(), term.length());
  }

  /** Returns false for a stop word. */
  private boolean rewrite() throws IOException {
    Casing casing = casing();
    char[] entry = lemmatizer.entry(term.buffer(), term.length(), casing);
    if (lemmatizer.isStopTerm(entry)) {
      return false;
    }
    if (keepForm) {
      normalizer.normalize(term);
    } else {
      term.copyBuffer(entry, lemmatizer.termStart(), lemmatizer.termLength());
    }
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    increment.setPositionIncrement(increment.getPositionIncrement() + skipped);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    ahead = null;
    exhausted = false;
    lastEnd = NO_TOKEN;
    skipped = 0;
    graphLeft = 0;
  }
}
