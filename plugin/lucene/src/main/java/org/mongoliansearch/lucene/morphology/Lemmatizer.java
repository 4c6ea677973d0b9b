package org.mongoliansearch.lucene.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;
import org.mongoliansearch.lucene.text.Casing;
import org.mongoliansearch.lucene.text.Normalizer;
import org.mongoliansearch.lucene.text.TextRules;
import org.mongoliansearch.lucene.text.WordScanner;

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
  private WordScanner scanner;
  private int termStart;
  private int termLength;

  Lemmatizer(Morphology morphology, Strategy strategy, WordMap userTerms, WordTable stopTerms, TermCache cache) {
    this.morphology = morphology;
    this.strategy = strategy;
    this.userTerms = userTerms;
    this.stopTerms = stopTerms;
    this.cache = cache;
    normalizer = morphology.text.newNormalizer();
    analyses = new Analyses(morphology.grammar);
  }

  /** Where the term begins in the last entry. */
  public int termStart() {
    return termStart;
  }

  /** The length of the term in the last entry. */
  public int termLength() {
    return termLength;
  }

  /** Whether the term in the last entry is a stop word. */
  public boolean isStopTerm(char[] entry) {
    return !stopTerms.isEmpty() && stopTerms.get(entry, termStart, termLength) != WordTable.ABSENT;
  }

  /** An array, not to be changed, that holds the term: see {@link #termStart} and {@link #termLength}. */
  public char[] entry(char[] token, int length, Casing casing) {
    if (casing != Casing.ORDINARY) {
      token = casing.key(token, length);
      length = token.length;
    }
    int hash = WordTable.hash(token, 0, length);
    TermCache.Table table = cache.table();
    int entry = table.find(hash, token, length);
    if (entry == TermCache.ABSENT) {
      return newEntry(hash, token, length);
    }
    char[] chars = table.chars();
    termStart = TermCache.Table.termStart(entry, length);
    termLength = TermCache.Table.termLength(chars, entry);
    return chars;
  }

  private char[] newEntry(int hash, char[] token, int length) {
    char[] term = term(token, length);
    cache.put(hash, token, length, term);
    termStart = 0;
    termLength = term.length;
    return term;
  }

  private char[] term(char[] token, int length) {
    char[] form = Arrays.copyOf(token, length);
    if (length <= LONGEST_WORD && morphology.grammar.alphabet.spells(form) && !morphology.text.respells(form)) {
      return lemma(form); // It is normalised already.
    }
    if (morphology.text.readsPrint()) {
      return scanned(form);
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
        (word, start, end, casing) -> {
          term.append(form, done[0], start).append(lemma(word));
          done[0] = end;
        });
    return term.append(form, done[0], form.length()).toString().toCharArray();
  }

  /** The same for a scanner that must see the token as it was typed. A word is scanned until it stays. */
  private char[] scanned(char[] token) {
    record Found(char[] word, int start, int end, Casing casing) {}
    List<Found> words = new ArrayList<>(1);
    scanner = scanner != null ? scanner : morphology.text.newScanner(LONGEST_WORD);
    TextRules.Sink sink = (word, start, end, casing) -> words.add(new Found(word, start, end, casing));
    TextRules.scan(scanner, new String(token), sink);
    StringBuilder term = new StringBuilder();
    int done = 0;
    for (Found found : words) {
      char[] key = found.casing.key(found.word, found.word.length);
      term.append(token, done, found.start - done);
      term.append(Arrays.equals(key, token) ? lemma(found.word, found.casing) : term(key, key.length));
      done = found.end;
    }
    return term.append(token, done, token.length - done).toString().toCharArray();
  }

  char[] lemma(char[] word, Casing casing) {
    boolean whole =
        casing != Casing.ORDINARY
            && userTerms.get(word) == null
            && strategy instanceof LearnedStrategy
            && (casing == Casing.CAPITALS_WITH_ENDING || strategy.isAbbreviation(word, analyses));
    return whole ? word : lemma(word);
  }

  /** The lemma of a normalised word. */
  private char[] lemma(char[] word) {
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
