package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

/** {@code learned} in model format 1, which judges a new lemma by its last four letters. */
final class ByAnalogy extends ByLexicon {
  private final Alphabet alphabet;
  private final ShapeScorer scorer;

  ByAnalogy(Morphology morphology, ShapeScorer scorer, Lexicon user) {
    super(morphology, user);
    alphabet = morphology.grammar.alphabet;
    this.scorer = scorer;
  }

  @Override
  int known(int entry, Grammar.Rule rule, boolean inHarmony) {
    return entry / BEHAVIOUR_VALUES + scorer.known(entry % BEHAVIOUR_VALUES, rule, inHarmony);
  }

  /** Lemmas of the lexicon, the whole word, then other lemmas. Of equal costs, the first wins. */
  @Override
  char[] best(char[] word, Analyses analyses) {
    int count = analyses.find(word);
    int best = WHOLE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int entry = analyses.rule(i).cost() < least ? entry(analyses, i) : ABSENT;
      if (entry != ABSENT) {
        int cost = known(entry, analyses.rule(i), analyses.inHarmony(i));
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
