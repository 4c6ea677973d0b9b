package org.mongoliansearch.lucene.scripts;

/** How unlikely a letter is after the two before it, by the words that were counted. */
final class LetterCosts {
  private static final int SIZE = 64; // more than the letters of the alphabet
  private static final double UNSEEN = 0.05; // the count of a letter that never came there

  private final byte[] numbers = new byte[0x500]; // up to the end of Cyrillic; 0 is for any other character
  private final int[] contexts = new int[SIZE * SIZE];
  private final int[] grams = new int[SIZE * SIZE * SIZE];

  LetterCosts(String alphabet) {
    for (int i = 0; i < alphabet.length(); i++) {
      numbers[alphabet.charAt(i)] = (byte) (i + 1);
    }
  }

  void count(CharSequence word) {
    for (int at = 0; at < word.length(); at++) {
      int context = context(word, at);
      contexts[context]++;
      grams[context * SIZE + number(word, at)]++;
    }
  }

  /** Of the letters of a word from this one on. */
  int cost(String word, int from) {
    double cost = 0;
    for (int at = from; at < word.length(); at++) {
      int context = context(word, at);
      cost -= 10 * Math.log((grams[context * SIZE + number(word, at)] + UNSEEN) / (contexts[context] + UNSEEN * SIZE));
    }
    return (int) Math.round(cost);
  }

  private int context(CharSequence word, int at) {
    return number(word, at - 2) * SIZE + number(word, at - 1);
  }

  private int number(CharSequence word, int at) {
    return at < 0 || word.charAt(at) >= numbers.length ? 0 : numbers[word.charAt(at)];
  }
}
