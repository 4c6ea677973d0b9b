package org.mongoliansearch.lucene;

import java.util.Arrays;

/** Gives the term of any token. It holds working space, so each thread needs its own. */
final class Lemmatizer {
  private static final int LONGEST_WORD = 64; // A longer run of letters is left as it is.

  final Normalizer normalizer;

  private final Model model;
  private final Strategy strategy;
  private final WordMap userTerms;
  private final TermCache cache;
  private final Analyses analyses;

  Lemmatizer(Model model, Strategy strategy, WordMap userTerms, TermCache cache) {
    this.model = model;
    this.strategy = strategy;
    this.userTerms = userTerms;
    this.cache = cache;
    normalizer = new Normalizer(model);
    analyses = new Analyses(model.grammar);
  }

  /** An array, not to be changed, that holds the term from {@link TermCache#termStart} to its end. */
  char[] entry(char[] token, int length) {
    int hash = WordTable.hash(token, 0, length);
    char[] entry = cache.get(hash, token, length);
    return entry != null ? entry : cache.put(hash, token, length, term(token, length));
  }

  private char[] term(char[] token, int length) {
    char[] form = Arrays.copyOf(token, length);
    if (length <= LONGEST_WORD && model.grammar.alphabet.spells(form)) {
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
    WordScanner.scan(
        model,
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
    if (given == null && word.length <= LONGEST_WORD && model.grammar.alphabet.spells(word)) {
      word = strategy.lemma(word, analyses);
      given = userTerms.get(word);
    }
    return given != null ? given : word;
  }

  /**
   * Whether a token can only be a suffix. Single letters may be initials or units, and a form of a noun may be
   * a word.
   */
  boolean isOnlySuffix(char[] token, int length) {
    int size = normalizer.normalize(token, length);
    if (size < 2 || !model.suffixes.isAlwaysSuffix(normalizer.chars(), size)) {
      return false;
    }
    char[] word = Arrays.copyOf(normalizer.chars(), size);
    return userTerms.get(lemma(word)) == null
        && !model.lexicon.hasNounOrFixed(new ByLexicon(model, Lexicon.EMPTY).lemma(word, analyses));
  }
}
