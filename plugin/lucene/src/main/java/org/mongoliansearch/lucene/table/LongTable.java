package org.mongoliansearch.lucene.table;

/** A hash table from numbers that are not negative to any numbers. Once filled, it is only read. */
public final class LongTable {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private long[] cells = new long[16]; // ~key and value in turn, so that 0 is an empty place
  private int size;

  public void put(long key, long value) {
    if (++size * 4 > cells.length) {
      long[] old = cells;
      cells = new long[old.length * 2];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != 0) {
          insert(~old[at], old[at + 1]);
        }
      }
    }
    insert(key, value);
  }

  private void insert(long key, long value) {
    int at = place(key);
    cells[at] = ~key;
    cells[at + 1] = value;
  }

  public long get(long key, long absent) {
    int at = place(key);
    return cells[at] == 0 ? absent : cells[at + 1];
  }

  private int place(long key) {
    int mask = cells.length - 2;
    int at = (int) (key * MIXER >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (cells[at] != ~key && cells[at] != 0) {
      at = at + 2 & mask;
    }
    return at;
  }
}
