package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import java.util.List;
import org.mongoliansearch.lucene.table.Feature;
import org.mongoliansearch.lucene.table.Sections;

/** Nouns that differ only by an н after a long vowel, as in {@code analyzer/morphology/doublets.py}. */
final class Doublets {
  private static final int SHORTEST = 5; // Without its н. Shorter words are alike by chance.

  private record Row(char[] bare, char[] withN) {}

  private final Row[] rows;

  Doublets(Sections model) {
    List<String[]> found = model.supports(Feature.DOUBLETS) ? model.rows("doublets") : List.of();
    rows = found.stream().map(row -> new Row(row[0].toCharArray(), (row[0] + row[1]).toCharArray())).toArray(Row[]::new);
  }

  /** The other spelling of a lemma, or null. */
  char[] other(char[] lemma) {
    for (Row row : rows) {
      int added = row.withN.length - row.bare.length;
      if (lemma.length >= SHORTEST && endsWith(lemma, row.bare)) {
        char[] other = Arrays.copyOf(lemma, lemma.length + added);
        System.arraycopy(row.withN, row.bare.length, other, lemma.length, added);
        return other;
      }
      if (lemma.length - added >= SHORTEST && endsWith(lemma, row.withN)) {
        return Arrays.copyOf(lemma, lemma.length - added);
      }
    }
    return null;
  }

  private static boolean endsWith(char[] word, char[] ending) {
    int start = word.length - ending.length;
    return start >= 0 && Arrays.equals(word, start, word.length, ending, 0, ending.length);
  }
}
