package org.mongoliansearch.lucene.morphology;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * The terms of recent tokens, for all threads, without locks. An entry is one array that never changes: the
 * token's length, the token, and its term. A token has two places, and pushes out what is in either.
 */
final class TermCache {
  private static final int SIZE = 1 << 16;
  private static final int LONGEST_TOKEN = 32;

  private final AtomicReferenceArray<char[]> entries = new AtomicReferenceArray<>(SIZE);
  // A part of each entry's hash, never 0, so that a miss reads no entry. A stale one only costs a miss.
  private final byte[] tags = new byte[SIZE];

  /** Where the term begins in an entry. It runs to the end. */
  static int termStart(int tokenLength) {
    return 1 + tokenLength;
  }

  private static byte tag(int hash) {
    return (byte) (hash >>> 8 ^ hash | 1);
  }

  char[] get(int hash, char[] token, int length) {
    int first = WordTable.slot(hash, SIZE - 2);
    for (int slot = first; slot < first + 2; slot++) {
      if (tags[slot] == tag(hash)) {
        char[] entry = entries.getAcquire(slot);
        if (entry != null && entry[0] == length && WordTable.equal(entry, 1, token, 0, length)) {
          return entry;
        }
      }
    }
    return null;
  }

  /** Makes an entry, and keeps it unless it is long. */
  char[] put(int hash, char[] token, int length, char[] term) {
    char[] entry = new char[termStart(length) + term.length];
    entry[0] = (char) length;
    System.arraycopy(token, 0, entry, 1, length);
    System.arraycopy(term, 0, entry, termStart(length), term.length);
    if (length <= LONGEST_TOKEN) {
      int slot = WordTable.slot(hash, SIZE - 2);
      if (tags[slot] != 0 && (tags[slot + 1] == 0 || ThreadLocalRandom.current().nextBoolean())) {
        slot++;
      }
      entries.setRelease(slot, entry);
      tags[slot] = tag(hash);
    }
    return entry;
  }
}
