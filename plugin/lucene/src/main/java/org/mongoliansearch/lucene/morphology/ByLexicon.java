package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mongoliansearch.lucene.table.WordTable;

/** Variant {@code learned}: every analysis that the grammar allows, ranked with a lexicon. */
final class ByLexicon implements LearnedStrategy {
  private static final int WHOLE = -1;
  private static final int NEVER = Integer.MAX_VALUE;

  private final Morphology morphology;
  private final Alphabet alphabet;
  private final Scorer scorer;
  private final Lexicon shipped;
  private final Lexicon user;

  ByLexicon(Morphology morphology, Scorer scorer, Lexicon user) {
    this.morphology = morphology;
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

  @Override
  public int knownCost(char[] word, Analyses analyses) {
    int least = user.fixed().get(word) != null || shipped.fixed().get(word) != null ? morphology.userCost : NEVER;
    for (WordTable entries : List.of(shipped.nouns(), shipped.verbs())) {
      int entry = entries.get(word, 0, word.length);
      least = entry == ABSENT ? least : Math.min(least, entry / BEHAVIOUR_VALUES);
    }
    for (int i = analyses.find(word) - 1; i >= 0; i--) {
      int entry = analyses.rule(i).join().cost < morphology.misspelt ? entry(analyses, i) : ABSENT;
      if (entry != ABSENT && (analyses.inHarmony(i) || (entry & Lexicon.LOAN) != 0)) {
        int cost = scorer.known(entry % BEHAVIOUR_VALUES, analyses.rule(i), analyses.inHarmony(i));
        least = Math.min(least, entry / BEHAVIOUR_VALUES + cost);
      }
    }
    return least == NEVER ? ABSENT : least;
  }

  @Override
  public boolean isAbbreviation(char[] word, Analyses analyses) {
    return morphology.text.readsPrint()
        && listed(word) == null
        && (word.length <= 3 || knownCost(word, analyses) == ABSENT);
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
