package org.mongoliansearch.lucene.table;

import org.apache.lucene.util.ArrayUtil;

/** A hash table from words to numbers that are not negative. Once filled, it is only read. */
public final class WordTable {
  public static final int ABSENT = -1;

  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int HEAD = 3; // An entry of the pool is its length, two halves of its value, its word.

  private long[] slots; // hash << 32 | place in the pool, so that a miss seldom reads the pool
  private long[] filter; // two bits for each word; small enough to stay in the processor's cache
  private char[] pool;
  private int used = 1;
  private int size;

  public WordTable(int expected) {
    allocate(Integer.highestOneBit(Math.max(expected, 8)) * 2);
    pool = new char[1 + expected * 10];
  }

  private void allocate(int capacity) {
    slots = new long[capacity];
    filter = new long[capacity / 8];
  }

  /** The hash of a word with one more letter. That of the empty word is 0. */
  public static int extend(int hash, char letter) {
    return hash * 0x01000193 + letter;
  }

  public static int hash(char[] word, int start, int length) {
    int hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = extend(hash, word[i]);
    }
    return hash;
  }

  public static int slot(int hash, int mask) {
    return (int) (hash * MIXER >>> 32) & mask;
  }

  /** For words, a plain loop is quicker than {@code Arrays.equals}. */
  public static boolean equal(char[] a, int startOfA, char[] b, int startOfB, int length) {
    int difference = 0;
    for (int i = 0; i < length; i++) {
      difference |= a[startOfA + i] ^ b[startOfB + i];
    }
    return difference == 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void put(String word, int value) {
    put(word.toCharArray(), 0, word.length(), value);
  }

  public void put(char[] word, int start, int length, int value) {
    int hash = hash(word, start, length);
    int place = find(word, start, length, hash);
    if (place == 0) {
      place = used;
      used += HEAD + length;
      pool = ArrayUtil.grow(pool, used);
      pool[place] = (char) length;
      System.arraycopy(word, start, pool, place + HEAD, length);
      if (++size * 3 > slots.length * 2) {
        long[] old = slots;
        allocate(old.length * 2);
        for (long entry : old) {
          if (entry != 0) {
            insert(entry);
          }
        }
      }
      insert((long) hash << 32 | place);
    }
    pool[place + 1] = (char) (value >>> 16);
    pool[place + 2] = (char) value;
  }

  private void insert(long entry) {
    int mask = slots.length - 1;
    int hash = (int) (entry >>> 32);
    filter[slot(hash, filter.length - 1)] |= filterBits(hash);
    int slot = slot(hash, mask);
    while (slots[slot] != 0) {
      slot = slot + 1 & mask;
    }
    slots[slot] = entry;
  }

  private static long filterBits(int hash) {
    long mixed = hash * MIXER;
    return 1L << (mixed >>> 58) | 1L << (mixed >>> 52);
  }

  /** False only if no word has this hash, which saves spelling the word out. */
  public boolean mayContain(int hash) {
    return (filterBits(hash) & ~filter[slot(hash, filter.length - 1)]) == 0;
  }

  public boolean contains(char[] word, int hash) {
    return find(word, 0, word.length, hash) != 0;
  }

  public int get(char[] word, int start, int length) {
    return get(word, start, length, hash(word, start, length));
  }

  public int get(char[] word, int start, int length, int hash) {
    int place = find(word, start, length, hash);
    return place == 0 ? ABSENT : value(place);
  }

  /** The least, over all words, of the value plus an amount for each letter. */
  public int least(int perLetter) {
    int least = Integer.MAX_VALUE;
    for (int place = 1; place < used; place += HEAD + pool[place]) {
      least = Math.min(least, value(place) + perLetter * pool[place]);
    }
    return least;
  }

  private int value(int place) {
    return pool[place + 1] << 16 | pool[place + 2];
  }

  private int find(char[] word, int start, int length, int hash) {
    if (!mayContain(hash)) {
      return 0;
    }
    int mask = slots.length - 1;
    for (int slot = slot(hash, mask); slots[slot] != 0; slot = slot + 1 & mask) {
      if ((int) (slots[slot] >>> 32) == hash) {
        int place = (int) slots[slot];
        if (pool[place] == length && equal(pool, place + HEAD, word, start, length)) {
          return place;
        }
      }
    }
    return 0;
  }
}
