package org.mongoliansearch.lucene.morphology;

/** The strategy of variant {@code learned}, which alone keeps abbreviations whole, and whose lexicon others ask. */
interface LearnedStrategy extends Strategy {
  /** The cost of a listed word or of a regular form of a listed lemma, or {@code WordTable.ABSENT}. */
  int knownCost(char[] word, Analyses analyses);
}
