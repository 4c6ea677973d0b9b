package org.mongoliansearch.lucene;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The terms of recent tokens, for all threads, without locks. An entry is one array that never changes: the
 * token's length, the token, and its term. A token has two places, and a new one pushes the older out.
 */
final class TermCache {
  private static final int SIZE = 1 << 16;
  private static final int LONGEST_TOKEN = 32;

  private final AtomicReferenceArray<char[]> entries = new AtomicReferenceArray<>(SIZE);

  /** Where the term begins in an entry. It runs to the end. */
  static int termStart(int tokenLength) {
    return 1 + tokenLength;
  }

  static int slot(char[] token, int length) {
    return WordTable.slot(WordTable.hash(token, 0, length), SIZE - 2);
  }

  char[] get(int slot, char[] token, int length) {
    char[] entry = entries.getAcquire(slot);
    if (matches(entry, token, length)) {
      return entry;
    }
    entry = entries.getAcquire(slot + 1);
    return matches(entry, token, length) ? entry : null;
  }

  private static boolean matches(char[] entry, char[] token, int length) {
    return entry != null && entry[0] == length && Arrays.equals(entry, 1, 1 + length, token, 0, length);
  }

  /** Makes an entry, and keeps it unless it is long. */
  char[] put(int slot, char[] token, int length, char[] term) {
    char[] entry = new char[termStart(length) + term.length];
    entry[0] = (char) length;
    System.arraycopy(token, 0, entry, 1, length);
    System.arraycopy(term, 0, entry, termStart(length), term.length);
    if (length <= LONGEST_TOKEN) {
      entries.setRelease(slot + 1, entries.getAcquire(slot));
      entries.setRelease(slot, entry);
    }
    return entry;
  }
}
