package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;
import org.mongoliansearch.lucene.text.Normalizer;

/** Gives the term of any token. It holds working space, so each thread needs its own. */
public final class Lemmatizer {
  private static final int LONGEST_WORD = 64; // A longer run of letters is left as it is.

  private final Normalizer normalizer;
  private final Morphology morphology;
  private final Strategy strategy;
  private final WordMap userTerms;
  private final WordTable stopTerms;
  private final TermCache cache;
  private final Analyses analyses;

  Lemmatizer(Morphology morphology, Strategy strategy, WordMap userTerms, WordTable stopTerms, TermCache cache) {
    this.morphology = morphology;
    this.strategy = strategy;
    this.userTerms = userTerms;
    this.stopTerms = stopTerms;
    this.cache = cache;
    normalizer = morphology.text.newNormalizer();
    analyses = new Analyses(morphology.grammar);
  }

  /** Where the term begins in the entry of a token. */
  public static int termStart(int tokenLength) {
    return TermCache.termStart(tokenLength);
  }

  /** The term runs from {@code start} to the end of the array. */
  public boolean isStopTerm(char[] entry, int start) {
    return !stopTerms.isEmpty() && stopTerms.get(entry, start, entry.length - start) != WordTable.ABSENT;
  }

  /** An array, not to be changed, that holds the term from {@link #termStart} to its end. */
  public char[] entry(char[] token, int length) {
    int hash = WordTable.hash(token, 0, length);
    char[] entry = cache.get(hash, token, length);
    return entry != null ? entry : cache.put(hash, token, length, term(token, length));
  }

  private char[] term(char[] token, int length) {
    char[] form = Arrays.copyOf(token, length);
    if (length <= LONGEST_WORD && morphology.grammar.alphabet.spells(form)) {
      return lemma(form); // It is normalised already.
    }
    int size = normalizer.normalize(token, length);
    form = Arrays.copyOf(normalizer.chars(), size);
    return normalizer.wasOneWord() ? lemma(form) : lemmasInside(new String(form));
  }

  /** Other tokenizers leave punctuation in a token. It stays, and each word between is lemmatized. */
  private char[] lemmasInside(String form) {
    StringBuilder term = new StringBuilder();
    int[] done = {0};
    morphology.text.scan(
        form,
        (word, start, end) -> {
          term.append(form, done[0], start).append(lemma(word));
          done[0] = end;
        });
    return term.append(form, done[0], form.length()).toString().toCharArray();
  }

  /** The lemma of a normalised word. */
  char[] lemma(char[] word) {
    char[] given = userTerms.get(word);
    if (given == null && word.length <= LONGEST_WORD && morphology.grammar.alphabet.spells(word)) {
      word = strategy.lemma(word, analyses);
      given = userTerms.get(word);
    }
    return given != null ? given : word;
  }

  /**
   * Whether a token can only be a suffix. Single letters may be initials or units, and a form of a noun may be
   * a word.
   */
  public boolean isOnlySuffix(char[] token, int length) {
    int size = normalizer.normalize(token, length);
    if (size < 2 || !morphology.text.isAlwaysSuffix(normalizer.chars(), size)) {
      return false;
    }
    char[] word = Arrays.copyOf(normalizer.chars(), size);
    return userTerms.get(lemma(word)) == null
        && !morphology.lexicon.hasNounOrFixed(morphology.learned(Lexicon.EMPTY).lemma(word, analyses));
  }
}
