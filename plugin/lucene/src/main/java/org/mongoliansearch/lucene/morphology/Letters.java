package org.mongoliansearch.lucene.morphology;

import org.mongoliansearch.lucene.table.LongTable;
import org.mongoliansearch.lucene.table.Sections;

/** How likely a run of letters is as a lemma of each kind: a model of letter n-grams. */
final class Letters {
  private static final int LANE = 16; // A number holds each kind's cost in this many bits, so one sum serves all.

  private final Grams grams;
  private final LongTable costs;
  private final LongTable escapes;

  Letters(Sections model, Grams grams) {
    this.grams = grams;
    costs = grams.table(model, "letter-grams");
    escapes = grams.table(model, "letter-escapes");
  }

  static int costFor(int kind, long costs) {
    return (int) (costs >>> LANE * kind) & (1 << LANE) - 1;
  }

  /** Of its last letter after the others. A gram never seen pays to be read as a shorter one. */
  private long cost(int gram) {
    long total = 0;
    long cost;
    while ((cost = costs.get(gram, -1)) < 0) {
      total += escapes.get(gram >>> Grams.BITS, 0);
      gram = Grams.withoutFirst(gram);
    }
    return total + cost;
  }

  /** The costs of its first 0, 1, 2… letters. */
  long[] beginnings(char[] word) {
    long[] totals = new long[word.length + 1];
    int gram = Grams.START;
    for (int i = 0; i < word.length; i++) {
      gram = Grams.extend(gram, grams.code(word[i]));
      totals[i + 1] = totals[i] + cost(gram);
    }
    return totals;
  }

  /** The costs of a lemma's end, and of its letters after the first {@code shared}. */
  long rest(char[] lemma, int length, int shared) {
    long total = 0;
    int gram = grams.tail(lemma, shared);
    for (int i = shared; i < length; i++) {
      gram = Grams.extend(gram, grams.code(lemma[i]));
      total += cost(gram);
    }
    return total + cost(Grams.extend(gram, Grams.END));
  }
}
