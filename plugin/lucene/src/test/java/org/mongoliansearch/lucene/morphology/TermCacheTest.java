package org.mongoliansearch.lucene.morphology;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.Test;
import org.mongoliansearch.lucene.table.WordTable;

public class TermCacheTest {
  private final TermCache cache = new TermCache();

  private static int hash(String token) {
    return WordTable.hash(token.toCharArray(), 0, token.length());
  }

  private void put(int hash, String token) {
    cache.put(hash, token.toCharArray(), token.length(), ("of " + token).toCharArray());
  }

  private String get(int hash, String token) {
    TermCache.Table table = cache.table();
    int entry = table.find(hash, token.toCharArray(), token.length());
    if (entry == TermCache.ABSENT) {
      return null;
    }
    char[] chars = table.chars();
    int start = TermCache.Table.termStart(entry, token.length());
    return new String(chars, start, TermCache.Table.termLength(chars, entry));
  }

  @Test
  public void keepsEntriesAsItGrowsAndForgetsThemWhenFull() {
    put(hash("first"), "first");
    for (int i = 1; i < 65_536; i++) {
      put(hash("t" + i), "t" + i);
    }
    assertEquals("of first", get(hash("first"), "first"));
    put(hash("last"), "last");
    assertNull(get(hash("first"), "first"));
    assertEquals("of last", get(hash("last"), "last"));
  }

  @Test
  public void tellsTokensOfOneHashApart() {
    for (int i = 0; i < 100; i++) {
      put(7, "t" + i);
    }
    assertEquals("of t5", get(7, "t5"));
    assertNull(get(7, "t99"));
  }

  @Test
  public void threadsSeeOnlyWholeEntries() throws Exception {
    List<FutureTask<Integer>> readers = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      readers.add(new FutureTask<>(this::countHits));
      new Thread(readers.get(i)).start();
    }
    for (FutureTask<Integer> hits : readers) {
      assertTrue(hits.get() > 0);
    }
  }

  private int countHits() {
    int hits = 0;
    for (int i = 0; i < 200_000; i++) {
      String token = "t" + i / 2;
      String term = get(hash(token), token);
      if (term == null) {
        put(hash(token), token);
      } else {
        assertEquals("of " + token, term);
        hits++;
      }
    }
    return hits;
  }
}
