package org.mongoliansearch.lucene.morphology;

import java.util.List;
import org.mongoliansearch.lucene.table.WordMap;
import org.mongoliansearch.lucene.table.WordTable;

/** What all lemmatizers with the same settings share. Immutable, and safe to share between threads. */
public final class Lemmatizers {
  private final Morphology morphology;
  private final Strategy strategy;
  private final WordMap userTerms;
  private final TermCache cache;
  private final WordTable stopTerms = new WordTable(0);

  public Lemmatizers(Morphology morphology, Variant variant, List<String> stopWords, List<String> userDictionary) {
    this.morphology = morphology;
    Lexicon user = userDictionary.isEmpty() ? Lexicon.EMPTY : UserDictionary.read(morphology, userDictionary);
    userTerms = user.fixed();
    cache = userTerms.isEmpty() ? morphology.cache(variant) : new TermCache();
    strategy = variant.strategy(morphology, user);
    addStopWords(stopWords);
  }

  private void addStopWords(List<String> items) {
    Lemmatizer lemmatizer = create();
    for (String item : items) {
      if (!item.equals("_none_")) {
        String words = item.equals("_mongolian_") ? String.join(" ", morphology.stopWords) : item;
        morphology.text.scan(
            words, (word, start, end, casing) -> stopTerms.put(new String(lemmatizer.lemma(word, casing)), 0));
      }
    }
  }

  public Lemmatizer create() {
    return new Lemmatizer(morphology, strategy, userTerms, stopTerms, cache);
  }
}
