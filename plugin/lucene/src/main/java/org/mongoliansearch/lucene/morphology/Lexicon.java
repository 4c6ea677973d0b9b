package org.mongoliansearch.lucene.morphology;

import java.util.Map;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;

/** Lemmas by class, each with cost × 16 + behaviours, and the words whose term is settled without analysis. */
record Lexicon(WordTable nouns, WordTable verbs, WordMap fixed) {
  static final int DROP = 1;
  static final int N = 2;
  static final int G = 4;
  static final int LOAN = 8;
  static final int BEHAVIOUR_VALUES = 16;
  static final Lexicon EMPTY = new Lexicon(new WordTable(0), new WordTable(0), new WordMap(Map.of()));

  static Lexicon shipped(Sections model) {
    return new Lexicon(model.table("nouns"), model.table("verbs"), model.mapping("fixed"));
  }

  WordTable entries(int wordClass) {
    return wordClass == Join.VERB ? verbs : nouns;
  }

  boolean hasEntries() {
    return !nouns.isEmpty() || !verbs.isEmpty();
  }

  boolean hasNounOrFixed(char[] lemma) {
    return fixed.get(lemma) != null || nouns.get(lemma, 0, lemma.length) != WordTable.ABSENT;
  }

  /** The word's term if it is listed, or null. */
  char[] listed(char[] word) {
    int hash = WordTable.hash(word, 0, word.length);
    char[] term = fixed.get(word, hash);
    if (term != null) {
      return term;
    }
    return nouns.contains(word, hash) || verbs.contains(word, hash) ? word : null;
  }
}
