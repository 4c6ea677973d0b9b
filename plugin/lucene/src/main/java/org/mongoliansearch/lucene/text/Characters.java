package org.mongoliansearch.lucene.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mongoliansearch.lucene.table.Sections;

/** The model's character tables. Java's own are not asked, as they change with its version of Unicode. */
final class Characters {
  // A character's properties are one number: what it folds to, its kind, and two flags.
  static final int FOLDED = (1 << 21) - 1;
  static final int WORD = 1 << 21;
  static final int MARK = 1 << 22;
  static final int INVISIBLE = 1 << 23;
  static final int JOINER = 1 << 24;
  static final int BREAKER = 1 << 25;
  static final int CYRILLIC = 1 << 26;
  static final int LOOKALIKE = 1 << 27;

  private static final String KINDS = "wmijbp";
  private static final int BASIC = 0x10000;

  private final int[] basic = new int[BASIC];
  private final int[] rangeStarts;
  private final int[] rangeKinds;
  private final Map<Integer, Integer> folds;
  private final Map<Integer, Integer> lookalikes;
  private final Map<Long, Integer> compositions = new HashMap<>();

  Characters(Sections model) {
    List<String[]> ranges = model.rows("kinds");
    rangeStarts = new int[ranges.size()];
    rangeKinds = new int[ranges.size()];
    for (int i = ranges.size() - 1, end = BASIC; i >= 0; i--) {
      rangeStarts[i] = Integer.parseInt(ranges.get(i)[0], 16);
      String kind = ranges.get(i)[1];
      rangeKinds[i] = kind.equals("p") ? 0 : WORD << KINDS.indexOf(kind);
      for (; end > rangeStarts[i]; end--) {
        basic[end - 1] = rangeKinds[i] | end - 1;
      }
    }
    folds = pairs(model, "fold");
    lookalikes = pairs(model, "lookalikes");
    String alphabet = model.lines("alphabet").get(0);
    for (char letter : alphabet.toCharArray()) {
      basic[letter] |= CYRILLIC;
    }
    for (Map.Entry<Integer, Integer> fold : folds.entrySet()) {
      int from = fold.getKey();
      int to = fold.getValue();
      if (from < BASIC) {
        basic[from] = basic[from] & ~FOLDED | to | (alphabet.indexOf(to) < 0 ? 0 : CYRILLIC);
      }
    }
    for (int lookalike : lookalikes.keySet()) {
      basic[lookalike] |= LOOKALIKE;
    }
    for (String[] row : model.rows("compose")) {
      compositions.put(key(row[0].codePointAt(0), row[0].codePointBefore(row[0].length())), row[1].codePointAt(0));
    }
  }

  private static Map<Integer, Integer> pairs(Sections model, String name) {
    Map<Integer, Integer> pairs = new HashMap<>();
    for (String[] row : model.rows(name)) {
      pairs.put(row[0].codePointAt(0), row[1].codePointAt(0));
    }
    return pairs;
  }

  private static long key(int letter, int mark) {
    return (long) letter << 21 | mark;
  }

  int properties(int code) {
    if (code < BASIC) {
      return basic[code];
    }
    int range = Arrays.binarySearch(rangeStarts, code);
    return rangeKinds[range < 0 ? -range - 2 : range] | folds.getOrDefault(code, code);
  }

  /** The folded Cyrillic letter that a look-alike stands for. */
  int mended(int lookalike) {
    return properties(lookalikes.get(lookalike)) & FOLDED;
  }

  /** The letter with the mark on it, or without if there is no such letter. */
  int composed(int letter, int mark) {
    return compositions.getOrDefault(key(letter, mark), letter);
  }
}
