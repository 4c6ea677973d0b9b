package org.mongoliansearch.lucene.traditional;

import java.util.Comparator;

/** A Cyrillic word, or the beginning of one, and its cost. */
record Found(int cost, String word) {
  static final Comparator<Found> CHEAPEST = Comparator.comparingInt(Found::cost).thenComparing(Found::word);

  /** Either may be null. */
  static Found cheaper(Found one, Found other) {
    return one == null || other != null && CHEAPEST.compare(other, one) < 0 ? other : one;
  }
}
