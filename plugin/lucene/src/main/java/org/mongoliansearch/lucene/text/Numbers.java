package org.mongoliansearch.lucene.text;

import static org.mongoliansearch.lucene.text.Typography.isDigit;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mongoliansearch.lucene.table.Sections;

/** Clause numbers, dates and decimals as single terms. */
final class Numbers {
  private static final int MOST_DIGITS = 20; // in one part
  private static final int MOST_DOTS = 10;

  private record Shape(Pattern pattern, int width) {}

  private final List<Shape> shapes;

  Numbers(Sections model) {
    shapes =
        model.rows("numbers").stream().map(row -> new Shape(Pattern.compile(row[0]), Integer.parseInt(row[1]))).toList();
  }

  static int endOfDigits(Block text, int at) {
    while (isDigit(text.peek(at))) {
      at++;
    }
    return at;
  }

  /** Gives the word the term and the end of the number at its start. */
  void read(Block text, Word word) {
    int end = endOfDigits(text, word.start);
    if (end - word.start <= MOST_DIGITS && isDigit(text.peek(end + 1))) {
      for (Shape shape : shapes) {
        Matcher found = shape.pattern.matcher(text).region(word.start, text.limit).useTransparentBounds(true);
        if (found.lookingAt()) {
          word.set(term(found, shape.width));
          word.end = found.end();
          return;
        }
      }
      for (int dots = 0; dots < MOST_DOTS && text.peek(end) == '.'; dots++) {
        int digits = endOfDigits(text, end + 1) - end - 1;
        if (digits == 0 || digits > MOST_DIGITS) {
          break;
        }
        end += 1 + digits;
      }
    }
    word.set(text.subSequence(word.start, Math.min(end, word.start + WordBuilder.LONGEST_TERM)));
    word.end = end;
  }

  private static String term(Matcher found, int width) {
    StringJoiner term = new StringJoiner(".");
    for (int group = 1; group <= found.groupCount(); group++) {
      StringBuilder digits = new StringBuilder();
      if (found.start(group) >= 0) {
        found.group(group).chars().filter(Typography::isDigit).forEach(digits::appendCodePoint);
      }
      if (!digits.isEmpty()) {
        term.add("0".repeat(Math.max(0, width - digits.length())) + digits);
      }
    }
    return term.toString();
  }
}
