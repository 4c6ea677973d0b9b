package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.List;
import org.mongoliansearch.lucene.model.Model;
import org.mongoliansearch.lucene.model.ModelFiles;
import org.mongoliansearch.lucene.morphology.Lemmatizer;
import org.mongoliansearch.lucene.morphology.Lemmatizers;
import org.mongoliansearch.lucene.morphology.Variant;
import org.mongoliansearch.lucene.text.TextRules;

/** The settings of an analysis, checked and ready for use. Immutable, and safe to share between threads. */
public final class MongolianConfig {
  public static final String DEFAULT_VARIANT = "learned";

  /** This never changes, so that an upgrade cannot change the terms of an index that names no model. */
  public static final int DEFAULT_MODEL = 1;

  private final Variant variant;
  private final int modelVersion;
  private volatile Lemmatizers lemmatizers;

  /**
   * @param variant {@code learned}, {@code rules}, {@code loanword-rules} or {@code none}
   * @param modelVersion a model that the jar holds
   * @param stopWords words to leave out in all their forms; {@code _mongolian_} stands for the shipped list,
   *     and {@code _none_} for no word
   * @param userDictionary the lines of a user dictionary
   * @throws IllegalArgumentException with a message for the user, if any of them is wrong
   */
  public MongolianConfig(String variant, int modelVersion, List<String> stopWords, List<String> userDictionary) {
    this.variant = Variant.named(variant);
    requireStrings(stopWords, "stop words");
    requireStrings(userDictionary, "user_dictionary");
    this.modelVersion = ModelFiles.require(modelVersion);
    // Without words to check, the model waits for the first text: a server makes every model's analyzer for each index.
    if (!stopWords.isEmpty() || !userDictionary.isEmpty()) {
      lemmatizers = lemmatizers(stopWords, userDictionary);
    }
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

  private Lemmatizers lemmatizers(List<String> stopWords, List<String> userDictionary) {
    return new Lemmatizers(Model.of(modelVersion).morphology(), variant, stopWords, userDictionary);
  }

  public String variant() {
    return variant.label();
  }

  public int modelVersion() {
    return modelVersion;
  }

  /** The terms of a text, in order: the same as {@link MongolianAnalyzer} and Python's analyzer give. */
  public List<String> terms(String text) {
    List<String> terms = new ArrayList<>();
    Lemmatizer lemmatizer = newLemmatizer();
    text().scan(
        text,
        (word, start, end, casing) -> {
          char[] entry = lemmatizer.entry(word, word.length, casing);
          if (!lemmatizer.isStopTerm(entry)) {
            terms.add(new String(entry, lemmatizer.termStart(), lemmatizer.termLength()));
          }
        });
    return terms;
  }

  /** Python gives a stop word no position. Model 1 does here, and stored positions depend on it. */
  boolean stopWordsLeaveGaps() {
    return modelVersion == 1;
  }

  TextRules text() {
    return Model.of(modelVersion).text();
  }

  Lemmatizer newLemmatizer() {
    if (lemmatizers == null) {
      lemmatizers = lemmatizers(List.of(), List.of()); // Threads that race here make equal ones.
    }
    return lemmatizers.create();
  }
}
