package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.mongoliansearch.lucene.model.Transliterators;
import org.mongoliansearch.lucene.scripts.Transliterator;
import org.mongoliansearch.lucene.scripts.Transliterator.Reading;

/**
 * For queries: adds the likeliest Cyrillic words at the position of one in Latin letters, or of one that lacks its ө
 * or ү. It takes normalised words, so it stands between our tokenizer and the lemma filter. Keywords pass untouched.
 */
public final class MongolianRestoreFilter extends QueryFilter {
  /** The type of a word in Latin letters that has readings. They come after it. */
  static final String TYPED = "<TYPED>";

  /** The type of the first of them. */
  static final String LIKELIEST = "<LIKELIEST>";

  private static final String OTHER = "<READING>";
  private static final Pattern LATIN = Pattern.compile("(?![0-9]+.?$).*\\p{IsLatin}.*");
  private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}+");
  private static final Pattern OWN_VOWEL = Pattern.compile("[өү]");
  private static final Pattern STAND_IN = Pattern.compile("[оуе]");
  private static final int MOST_WORDS = 64; // Later ones stay as they are, which bounds a query's time.
  private static final int MOST_READINGS = 3;
  private static final int WINDOW = 30; // A reading that costs this much more than the best is left out.
  private static final int FOREIGN = 30; // for an English word, where no word is in Cyrillic

  private final int modelVersion;
  private final boolean keepTyped;
  private final boolean prefix;

  /**
   * @param keepTyped if false, the likeliest reading replaces the word, for filters that take one token a position
   * @param prefix whether the last word may be unfinished
   */
  public MongolianRestoreFilter(TokenStream input, int modelVersion, boolean keepTyped, boolean prefix) {
    super(input);
    this.modelVersion = modelVersion;
    this.keepTyped = keepTyped;
    this.prefix = prefix;
  }

  @Override
  List<Token> rewrite(List<Token> tokens) {
    boolean hasCyrillic = tokens.stream().anyMatch(token -> CYRILLIC.matcher(token.term()).matches());
    boolean hasOwnVowels = tokens.stream().anyMatch(token -> OWN_VOWEL.matcher(token.term()).find());
    List<Token> restored = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      String typed = token.term();
      boolean unfinished = prefix && i == tokens.size() - 1;
      if (token.keyword() || i >= MOST_WORDS) {
        restored.add(token);
      } else if (LATIN.matcher(typed).matches()) {
        add(restored, token, TYPED, ofLatin(typed, unfinished, hasCyrillic));
      } else if (!hasOwnVowels && STAND_IN.matcher(typed).find()) {
        add(restored, token, token.type(), ofCyrillic(typed, unfinished));
      } else {
        restored.add(token);
      }
    }
    return restored;
  }

  private void add(List<Token> restored, Token token, String type, List<String> words) {
    if (words.isEmpty()) {
      restored.add(token);
    } else if (keepTyped) {
      restored.add(token.with(token.term(), type, token.increment()));
      for (int i = 0; i < words.size(); i++) {
        restored.add(token.with(words.get(i), i == 0 ? LIKELIEST : OTHER, 0));
      }
    } else {
      restored.add(token.with(words.get(0), LIKELIEST, token.increment()));
    }
  }

  private List<Reading> readings(String typed, boolean unfinished) {
    Transliterator transliterator = Transliterators.of(modelVersion);
    return unfinished ? transliterator.beginnings(typed) : transliterator.readings(typed);
  }

  /** Among Cyrillic words, one in Latin letters is the likelier to be meant as it stands. */
  private List<String> ofLatin(String typed, boolean unfinished, boolean amongCyrillic) {
    int asItStands = Transliterators.of(modelVersion).englishCost(typed) + (amongCyrillic ? 0 : FOREIGN);
    int limit = asItStands + (amongCyrillic ? 0 : 2 * WINDOW);
    List<Reading> readings = readings(typed, unfinished).stream().filter(reading -> reading.cost() < limit).toList();
    if (readings.isEmpty() || readings.get(0).cost() < Transliterator.UNSEEN) {
      return likeliest(readings);
    }
    // What fits only a rare word may as well be one that the model lacks.
    List<Reading> guesses = readings.stream().filter(reading -> reading.cost() >= Transliterator.GUESSED).toList();
    return Stream.of(readings, guesses).flatMap(some -> likeliest(some).stream()).distinct().toList();
  }

  /** Only known words that are likelier than the typed one, and differ from it in ө and ү alone. */
  private List<String> ofCyrillic(String typed, boolean unfinished) {
    return likeliest(
        readings(typed, unfinished).stream()
            .takeWhile(reading -> !reading.word().equals(typed) && reading.cost() < Transliterator.GUESSED)
            .filter(reading -> reading.word().length() == typed.length())
            .toList());
  }

  private static List<String> likeliest(List<Reading> readings) {
    return readings.stream()
        .filter(reading -> reading.cost() <= readings.get(0).cost() + WINDOW)
        .limit(MOST_READINGS)
        .map(Reading::word)
        .toList();
  }
}
