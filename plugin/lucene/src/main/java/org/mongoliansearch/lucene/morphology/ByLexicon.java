package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * Variant {@code learned}: every analysis that the grammar allows, ranked with a lexicon. This is what every model
 * does alike; a subclass for each model format prices the analyses.
 */
abstract class ByLexicon implements LearnedStrategy {
  static final int WHOLE = -1; // in place of the number of an analysis: the word has no suffix
  static final int NEVER = Integer.MAX_VALUE;

  final Morphology morphology;
  final Lexicon shipped;
  final Lexicon user;

  ByLexicon(Morphology morphology, Lexicon user) {
    this.morphology = morphology;
    shipped = morphology.lexicon;
    this.user = user;
  }

  /** The best lemma of a word that is not listed. */
  abstract char[] best(char[] word, Analyses analyses);

  /** The cost of a lemma of the lexicon with a rule. */
  abstract int known(int entry, Grammar.Rule rule, boolean inHarmony);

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
        least = Math.min(least, known(entry, analyses.rule(i), analyses.inHarmony(i)));
      }
    }
    return least == NEVER ? ABSENT : least;
  }

  final char[] listed(char[] word) {
    char[] term = user.fixed().get(word);
    return term != null ? term : shipped.listed(word);
  }

  final int entry(Analyses analyses, int i) {
    int wordClass = analyses.rule(i).join().wordClass;
    WordTable own = user.entries(wordClass);
    int entry = own.isEmpty() ? ABSENT : analyses.lookUp(i, own);
    return entry != ABSENT ? entry : analyses.lookUp(i, shipped.entries(wordClass));
  }
}
