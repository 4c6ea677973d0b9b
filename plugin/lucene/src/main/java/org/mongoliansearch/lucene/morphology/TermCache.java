package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * The terms of recent tokens, for all threads, read without locks. Waiting for memory is most of a look-up, so the
 * entries lie side by side in one array, where frequent words, which come early in any text, share the processor's
 * cache lines. An entry never changes. A full table gives way to a larger one, and the largest to an empty one.
 */
final class TermCache {
  static final int ABSENT = -1;

  private static final int FEWEST_ENTRIES = 1 << 8;
  private static final int MOST_ENTRIES = 1 << 16;
  private static final int MOST_PROBES = 16;
  private static final int LONGEST = 32; // A longer token or term is not kept.
  private static final int HEADER = 2; // An entry is the two lengths, the token and the term.
  private static final int PLACE = (1 << 23) - 1; // the bits of a slot that tell where its entry begins

  private volatile Table table = new Table(FEWEST_ENTRIES);

  /** The table of the moment. What was found in it stays there. */
  Table table() {
    return table;
  }

  synchronized void put(int hash, char[] token, int length, char[] term) {
    if (length <= LONGEST && term.length <= LONGEST) {
      if (table.size == table.capacity) {
        table = table.capacity < MOST_ENTRIES ? table.doubled() : new Table(MOST_ENTRIES);
      }
      table.index(hash, table.append(token, length, term));
    }
  }

  /** A hash table that is only added to, and at most half full. */
  static final class Table {
    // 0 if free. The bits above PLACE are a part of the hash, so that a miss seldom reads an entry.
    private final AtomicIntegerArray slots;
    private final int capacity;
    private volatile char[] chars = new char[1024];
    private int used = 1; // No entry begins at 0.
    private int size;

    private Table(int capacity) {
      this.capacity = capacity;
      slots = new AtomicIntegerArray(2 * capacity + MOST_PROBES);
    }

    private static int tag(int hash) {
      return hash << 23;
    }

    /** Where the token's entry begins in {@link #chars}, or {@link #ABSENT}. */
    int find(int hash, char[] token, int length) {
      int first = WordTable.slot(hash, 2 * capacity - 1);
      for (int slot = first, value; slot < first + MOST_PROBES && (value = slots.get(slot)) != 0; slot++) {
        if ((value & ~PLACE) == tag(hash)) {
          char[] entries = chars;
          int entry = value & PLACE;
          if (entries[entry] == length && WordTable.equal(entries, entry + HEADER, token, 0, length)) {
            return entry;
          }
        }
      }
      return ABSENT;
    }

    /** Holds every entry that has been found so far. */
    char[] chars() {
      return chars;
    }

    static int termStart(int entry, int tokenLength) {
      return entry + HEADER + tokenLength;
    }

    static int termLength(char[] chars, int entry) {
      return chars[entry + 1];
    }

    private Table doubled() {
      Table larger = new Table(2 * capacity);
      char[] entries = chars;
      larger.chars = entries.clone();
      larger.used = used;
      larger.size = size;
      for (int entry = 1; entry < used; entry = termStart(entry, entries[entry]) + termLength(entries, entry)) {
        larger.index(WordTable.hash(entries, entry + HEADER, entries[entry]), entry);
      }
      return larger;
    }

    /** Shows a whole entry to other threads, unless too many tokens have its hash. */
    private void index(int hash, int entry) {
      int first = WordTable.slot(hash, 2 * capacity - 1);
      for (int slot = first; slot < first + MOST_PROBES; slot++) {
        if (slots.get(slot) == 0) {
          slots.set(slot, tag(hash) | entry);
          return;
        }
      }
    }

    private int append(char[] token, int length, char[] term) {
      int entry = used;
      size++;
      used = termStart(entry, length) + term.length;
      if (used > chars.length) {
        chars = Arrays.copyOf(chars, used + used / 2);
      }
      char[] entries = chars;
      entries[entry] = (char) length;
      entries[entry + 1] = (char) term.length;
      System.arraycopy(token, 0, entries, entry + HEADER, length);
      System.arraycopy(term, 0, entries, termStart(entry, length), term.length);
      return entry;
    }
  }
}
