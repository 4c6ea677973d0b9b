package org.mongoliansearch.lucene.morphology;

import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;

/** What model format 2 has learned, for all threads. The guesser and the weights are read when first needed. */
final class Evidence {
  final WordMap forms;
  final WordTable abbreviations;
  final Scorer scorer;
  final Doublets doublets;

  private final WordTable initials;
  private final int abbreviation;
  private Sections forGuesser;
  private Sections forWeigher;
  private volatile Guesser guesser;
  private volatile Reranker reranker;

  Evidence(Sections model) {
    forms = model.mapping("forms");
    abbreviations = model.table("abbreviations");
    scorer = new Scorer(model);
    doublets = new Doublets(model);
    initials = model.table("initials");
    abbreviation = model.cost("abbreviation");
    forGuesser = model.only(Guesser.SECTIONS);
    forWeigher = model.only(Reranker.SECTIONS);
  }

  /** The cost of a word as an abbreviation that no list has. */
  int asInitials(char[] word) {
    int cost = abbreviation;
    for (int i = 0; i < word.length; i++) {
      cost += initials.get(word, i, 1);
    }
    return cost;
  }

  Guesser guesser(Grammar grammar) {
    if (guesser == null) {
      synchronized (this) {
        if (guesser == null) {
          guesser = new Guesser(forGuesser, grammar.alphabet, scorer);
          forGuesser = null;
        }
      }
    }
    return guesser;
  }

  Reranker reranker(Grammar grammar) {
    if (reranker == null) {
      synchronized (this) {
        if (reranker == null) {
          reranker = new Reranker(forWeigher, grammar);
          forWeigher = null;
        }
      }
    }
    return reranker;
  }
}
