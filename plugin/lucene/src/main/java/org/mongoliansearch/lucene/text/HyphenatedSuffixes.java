package org.mongoliansearch.lucene.text;

import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** What is written after a hyphen or a quote as the suffix of an abbreviation, a number or a name. */
final class HyphenatedSuffixes {
  private static final int SUFFIX = 0;
  private static final int ALSO_WORD = 1;

  private final WordTable kinds;

  HyphenatedSuffixes(Sections model) {
    kinds = new WordTable(0);
    for (String[] row : model.rows("hyphenated")) {
      kinds.put(row[0], row[1].equals("word") ? ALSO_WORD : SUFFIX);
    }
  }

  /** The first and last characters are as typed: one that is also a word is no suffix in title case. */
  boolean isSuffix(char[] word, int length, int firstCode, int lastCode) {
    int kind = kinds.get(word, 0, length);
    return kind == SUFFIX || kind == ALSO_WORD && (firstCode == word[0] || lastCode != word[length - 1]);
  }

  boolean isAlwaysSuffix(char[] word, int length) {
    return kinds.get(word, 0, length) == SUFFIX;
  }
}
