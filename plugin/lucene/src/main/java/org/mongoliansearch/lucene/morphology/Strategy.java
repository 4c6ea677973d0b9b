package org.mongoliansearch.lucene.morphology;

/** A way of finding a lemma. It is immutable: what changes from word to word is in {@link Analyses}. */
interface Strategy {
  /** The word is normalised, of Mongolian letters only, and of bounded length. Neither array may be changed. */
  char[] lemma(char[] word, Analyses analyses);

  /** Whether a short word that was written in capitals, with no hyphenated ending, stays whole. */
  default boolean isAbbreviation(char[] word, Analyses analyses) {
    return false;
  }
}
