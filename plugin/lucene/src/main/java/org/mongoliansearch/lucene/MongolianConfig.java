package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.List;

/** The settings of an analysis, checked and ready for use. Immutable, and safe to share between threads. */
public final class MongolianConfig {
  public static final String DEFAULT_VARIANT = "learned";

  /** This never changes, so that an upgrade cannot change the terms of an index that names no model. */
  public static final int DEFAULT_MODEL = 1;

  private static final List<String> VARIANTS = List.of("learned", "rules", "loanword-rules", "none");

  final Model model;

  private final String variant;
  private final int modelVersion;
  private final Strategy strategy;
  private final WordMap userTerms;
  private final TermCache cache;
  private final WordTable stopTerms = new WordTable(0);

  /**
   * @param variant {@code learned}, {@code rules}, {@code loanword-rules} or {@code none}
   * @param modelVersion a model that the jar holds
   * @param stopWords words to leave out in all their forms; {@code _mongolian_} stands for the shipped list,
   *     and {@code _none_} for no word
   * @param userDictionary the lines of a user dictionary
   * @throws IllegalArgumentException with a message for the user, if any of them is wrong
   */
  public MongolianConfig(String variant, int modelVersion, List<String> stopWords, List<String> userDictionary) {
    if (variant == null || !VARIANTS.contains(variant)) {
      throw new IllegalArgumentException(
          "unknown variant '" + variant + "'; choose from " + String.join(", ", VARIANTS));
    }
    requireStrings(stopWords, "stop words");
    requireStrings(userDictionary, "user_dictionary");
    this.variant = variant;
    this.modelVersion = modelVersion;
    model = Model.of(modelVersion);
    Lexicon user = userDictionary.isEmpty() ? Lexicon.EMPTY : UserDictionary.read(model, userDictionary);
    userTerms = user.fixed();
    cache = userTerms.isEmpty() ? model.cache(variant) : new TermCache();
    strategy =
        switch (variant) {
          case "learned" -> new ByLexicon(model, user);
          case "rules" -> new ByRules(model, List.of());
          case "loanword-rules" -> new ByRules(model, model.loanwordSigns);
          default -> (word, analyses) -> word;
        };
    addStopWords(stopWords);
  }

  /** The default variant and model, with no stop words and no user dictionary. */
  public static MongolianConfig defaults() {
    return new MongolianConfig(DEFAULT_VARIANT, DEFAULT_MODEL, List.of(), List.of());
  }

  private static void requireStrings(List<String> items, String name) {
    if (items == null) {
      throw new IllegalArgumentException(name + ": expected a list, found null");
    }
    for (String item : items) {
      if (item == null) {
        throw new IllegalArgumentException(name + ": expected strings, found null");
      }
    }
  }

  private void addStopWords(List<String> items) {
    Lemmatizer lemmatizer = newLemmatizer();
    for (String item : items) {
      if (!item.equals("_none_")) {
        String words = item.equals("_mongolian_") ? String.join(" ", model.stopWords) : item;
        WordScanner.scan(model, words, (word, start, end) -> stopTerms.put(new String(lemmatizer.lemma(word)), 0));
      }
    }
  }

  public String variant() {
    return variant;
  }

  public int modelVersion() {
    return modelVersion;
  }

  /** The terms of a text, in order: the same as {@link MongolianAnalyzer} and Python's analyzer give. */
  public List<String> terms(String text) {
    List<String> terms = new ArrayList<>();
    Lemmatizer lemmatizer = newLemmatizer();
    WordScanner.scan(
        model,
        text,
        (word, start, end) -> {
          char[] entry = lemmatizer.entry(word, word.length);
          int from = TermCache.termStart(word.length);
          if (!isStopTerm(entry, from)) {
            terms.add(new String(entry, from, entry.length - from));
          }
        });
    return terms;
  }

  Lemmatizer newLemmatizer() {
    return new Lemmatizer(model, strategy, userTerms, cache);
  }

  /** The term runs from {@code start} to the end of the array. */
  boolean isStopTerm(char[] entry, int start) {
    return !stopTerms.isEmpty() && stopTerms.get(entry, start, entry.length - start) != WordTable.ABSENT;
  }
}
