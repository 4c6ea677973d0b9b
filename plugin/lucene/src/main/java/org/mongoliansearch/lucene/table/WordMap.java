package org.mongoliansearch.lucene.table;

import java.util.Map;

/** An immutable table from words to words. */
public final class WordMap {
  private final WordTable index;
  private final char[][] values;

  public WordMap(Map<String, String> words) {
    index = new WordTable(words.size());
    values = new char[words.size()][];
    int next = 0;
    for (Map.Entry<String, String> entry : words.entrySet()) {
      values[next] = entry.getValue().toCharArray();
      index.put(entry.getKey(), next++);
    }
  }

  WordMap(WordTable index, char[][] values) {
    this.index = index;
    this.values = values;
  }

  public boolean isEmpty() {
    return index.isEmpty();
  }

  /** The word's value, which must not be changed, or null. */
  public char[] get(char[] word) {
    return isEmpty() ? null : get(word, WordTable.hash(word, 0, word.length));
  }

  public char[] get(char[] word, int hash) {
    int found = index.get(word, 0, word.length, hash);
    return found == WordTable.ABSENT ? null : values[found];
  }
}
