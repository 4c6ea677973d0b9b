package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a word that is broken at a line's end from two words with a hyphen. */
final class LineEnds {
  private static final int SHORTEST = 4; // of a broken word
  private static final int LONGEST = 64;
  private static final int SHORTEST_PART = 3; // of a compound

  private final Pattern gaps;
  private final HyphenatedSuffixes suffixes;
  private final ToIntFunction<String> cost;

  LineEnds(Typography table, HyphenatedSuffixes suffixes, ToIntFunction<String> cost) {
    this.suffixes = suffixes;
    this.cost = cost;
    String soft = table.anyOf("soft-hyphen");
    gaps =
        Pattern.compile(
            "(?:(" + soft + ")|" + soft + "?" + table.anyOf("hyphen") + ")" + table.anyOf("blank") + "*("
                + table.anyOf("line-end") + table.anyOf("blank", "line-end") + "*)?");
  }

  /** Both parts are Mongolian. */
  boolean joins(Word first, String gap, Word second) {
    Matcher found = gaps.matcher(gap);
    int length = first.length + second.length;
    if (gap.length() < 2 || length < SHORTEST || length > LONGEST || !found.matches()) {
      return false;
    }
    boolean atLineEnd = found.start(2) >= 0;
    if (found.start(1) >= 0 && atLineEnd) {
      return true;
    }
    if (Character.isUpperCase(second.firstCode) != (first.length > 1 && first.capitals)) { // Бат-Очир, УИХ-ын
      return false;
    }
    int whole = cost.applyAsInt(first.term() + second.term());
    int one = cost.applyAsInt(first.term());
    int other = cost.applyAsInt(second.term());
    boolean isEnding = suffixes.isAlwaysSuffix(second.chars, second.length);
    if (!atLineEnd) { // A space may be a lost line end, but needs better evidence.
      return whole != ABSENT && (one == ABSENT || other == ABSENT || whole < Math.max(one, other));
    }
    if (one == ABSENT || other == ABSENT) {
      return whole != ABSENT || !isEnding || one == ABSENT;
    }
    if (whole == ABSENT) {
      return !isEnding && Math.min(first.length, second.length) < SHORTEST_PART;
    }
    return whole <= one + other;
  }
}
