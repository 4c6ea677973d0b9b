package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mongoliansearch.lucene.table.WordTable;

/** Variant {@code learned}: every analysis that the grammar allows, ranked with a lexicon. */
final class ByLexicon implements Strategy {
  private static final int WHOLE = -1;

  private final Alphabet alphabet;
  private final Scorer scorer;
  private final Lexicon shipped;
  private final Lexicon user;

  ByLexicon(Morphology morphology, Scorer scorer, Lexicon user) {
    alphabet = morphology.grammar.alphabet;
    this.scorer = scorer;
    shipped = morphology.lexicon;
    this.user = user;
  }

  /** The best lemma is analysed in turn, until one is its own lemma. */
  @Override
  public char[] lemma(char[] word, Analyses analyses) {
    List<char[]> path = new ArrayList<>(4);
    while (true) {
      char[] next = listed(word);
      if (next == null) {
        next = best(word, analyses);
      }
      if (Arrays.equals(next, word)) {
        return word;
      }
      path.add(word);
      for (int i = 0; i < path.size() - 1; i++) {
        if (Arrays.equals(path.get(i), next)) { // Every word of a circle gets the same lemma.
          return Collections.min(path.subList(i, path.size()), Arrays::compare);
        }
      }
      word = next;
    }
  }

  private char[] listed(char[] word) {
    char[] term = user.fixed().get(word);
    return term != null ? term : shipped.listed(word);
  }

  private int entry(Analyses analyses, int i) {
    int wordClass = analyses.rule(i).join().wordClass;
    WordTable own = user.entries(wordClass);
    int entry = own.isEmpty() ? ABSENT : analyses.lookUp(i, own);
    return entry != ABSENT ? entry : analyses.lookUp(i, shipped.entries(wordClass));
  }

  /** Lemmas of the lexicon, the whole word, then other lemmas. Of equal costs, the first wins. */
  private char[] best(char[] word, Analyses analyses) {
    int count = analyses.find(word);
    int best = WHOLE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int entry = analyses.rule(i).cost() < least ? entry(analyses, i) : ABSENT;
      if (entry != ABSENT) {
        int cost =
            entry / BEHAVIOUR_VALUES
                + scorer.known(entry % BEHAVIOUR_VALUES, analyses.rule(i), analyses.inHarmony(i));
        if (cost < least) {
          least = cost;
          best = i;
        }
      }
    }
    if (scorer.atLeast(word.length) < least) {
      int cost = scorer.newLemma(word, word.length, Join.NOUN) + scorer.bare;
      if (cost < least) {
        least = cost;
        best = WHOLE;
      }
    }
    for (int i = 0; i < count; i++) {
      int length = analyses.length(i);
      int cost = scorer.unknown(analyses.rule(i), analyses.inHarmony(i));
      if (scorer.atLeast(length) + cost < least) {
        char[] lemma = analyses.spell(i);
        cost += scorer.newLemma(lemma, length, analyses.rule(i).join().wordClass);
        if (cost < least && alphabet.canBeGuessed(lemma, length) && entry(analyses, i) == ABSENT) {
          least = cost;
          best = i;
        }
      }
    }
    return best == WHOLE ? word : analyses.lemma(best);
  }
}
