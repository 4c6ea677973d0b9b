package org.mongoliansearch.lucene.morphology;

import org.apache.lucene.util.ArrayUtil;

/** The priced analyses of one word, and those that the lexicon lacks. It is used again for each word. */
final class Candidates {
  private static final int WIDTH = 4;

  private int[] cells = new int[0];
  private int size;
  private int[] unlisted = new int[0];
  private int unlistedSize;

  void clear() {
    size = unlistedSize = 0;
  }

  void add(int cost, int analysis, Source source, int entry) {
    int at = WIDTH * size++;
    cells = ArrayUtil.grow(cells, at + WIDTH);
    cells[at] = cost;
    cells[at + 1] = analysis;
    cells[at + 2] = source.ordinal();
    cells[at + 3] = entry;
  }

  int size() {
    return size;
  }

  int cost(int at) {
    return cells[WIDTH * at];
  }

  /** The number of the analysis, or {@link ByLexicon#WHOLE}. */
  int analysis(int at) {
    return cells[WIDTH * at + 1];
  }

  Source source(int at) {
    return Source.ALL[cells[WIDTH * at + 2]];
  }

  int entry(int at) {
    return cells[WIDTH * at + 3];
  }

  /** The first of the cheapest, from a place on. */
  int cheapest(int from) {
    int best = from;
    for (int at = from + 1; at < size; at++) {
      best = cost(at) < cost(best) ? at : best;
    }
    return best;
  }

  void addUnlisted(int analysis) {
    unlisted = ArrayUtil.grow(unlisted, unlistedSize + 1);
    unlisted[unlistedSize++] = analysis;
  }

  int unlistedSize() {
    return unlistedSize;
  }

  int unlisted(int at) {
    return unlisted[at];
  }
}
