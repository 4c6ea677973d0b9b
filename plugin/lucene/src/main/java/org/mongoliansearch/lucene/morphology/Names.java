package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.ByLexicon.NEVER;
import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.Arrays;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** Compound names: Лувсан + балдан. The last element decides how the name takes its endings. */
final class Names {
  private static final int SHORTEST_ELEMENT = 2;

  private final WordTable firsts;
  private final WordTable lasts;
  private final int longest;
  private final int third;

  Names(Sections model) {
    firsts = model.table("name-firsts");
    lasts = model.table("name-lasts");
    longest = model.rows("name-firsts").stream().mapToInt(row -> row[0].length()).max().orElse(0);
    third = model.cost("third-element");
  }

  /** For each place, the least cost of one or two elements that end there; null if the word begins with none. */
  int[] beginnings(char[] word) {
    int[] ones = addElements(word, 0, 0, null);
    if (ones == null) {
      return null;
    }
    int[] all = ones.clone();
    for (int start = 0; start < ones.length; start++) {
      if (ones[start] != NEVER) {
        addElements(word, start, ones[start] + third, all);
      }
    }
    return all;
  }

  private int[] addElements(char[] word, int start, int before, int[] costs) {
    int hash = 0;
    for (int end = start + 1; end <= Math.min(start + longest, word.length - SHORTEST_ELEMENT); end++) {
      hash = WordTable.extend(hash, word[end - 1]);
      int cost = end - start < SHORTEST_ELEMENT ? ABSENT : firsts.get(word, start, end - start, hash);
      if (cost != ABSENT) {
        if (costs == null) {
          costs = new int[word.length];
          Arrays.fill(costs, NEVER);
        }
        costs[end] = Math.min(costs[end], before + cost);
      }
    }
    return costs;
  }

  /** The lemma's entry as a name, or {@code NEVER}. */
  int entry(char[] lemma, int length, int[] beginnings) {
    int best = NEVER;
    for (int end = SHORTEST_ELEMENT; end < Math.min(length, beginnings.length); end++) {
      int last = beginnings[end] == NEVER ? ABSENT : lasts.get(lemma, end, length - end);
      if (last != ABSENT) {
        best = Math.min(best, last + beginnings[end] * Lexicon.BEHAVIOUR_VALUES);
      }
    }
    return best;
  }
}
