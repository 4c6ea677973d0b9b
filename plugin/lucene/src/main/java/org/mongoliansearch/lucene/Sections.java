package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The text of a model file: named sections of lines, with cells separated by tabs. */
final class Sections {
  private static final String HEADER = "mongolian-search model, format 1";

  private final String text;
  private final Map<String, int[]> spans = new HashMap<>();

  Sections(String text) {
    if (!text.startsWith(HEADER + "\n[") || !text.endsWith("\n")) {
      throw new IllegalStateException("not a model file: expected '" + HEADER + "'");
    }
    this.text = text;
    for (int start = HEADER.length(); start >= 0; ) {
      int close = text.indexOf(']', start);
      int next = text.indexOf("\n[", close);
      spans.put(text.substring(start + 2, close), new int[] {close + 2, next < 0 ? text.length() : next + 1});
      start = next;
    }
  }

  /** A section's lines, each with its line end. */
  String body(String name) {
    int[] span = spans.get(name);
    if (span == null) {
      throw new IllegalStateException("the model has no section '" + name + "'");
    }
    return text.substring(span[0], span[1]);
  }

  List<String> lines(String name) {
    String body = body(name);
    return body.isEmpty() ? List.of() : List.of(body.split("\n"));
  }

  List<String[]> rows(String name) {
    List<String[]> rows = new ArrayList<>();
    for (String line : lines(name)) {
      rows.add(line.split("\t", -1));
    }
    return rows;
  }

  /** A section of words, each with a number or none. Large ones are read without a string for each line. */
  WordTable table(String name) {
    char[] body = body(name).toCharArray();
    WordTable table = new WordTable(body.length / 12);
    for (int at = 0; at < body.length; at++) {
      int start = at;
      while (body[at] > '\n') {
        at++;
      }
      int length = at - start;
      int value = 0;
      if (body[at] == '\t') {
        while (body[++at] != '\n') {
          value = value * 10 + digit(body[at]);
        }
      }
      table.put(body, start, length, value);
    }
    return table;
  }

  static int digit(char c) {
    if (c < '0' || c > '9') {
      throw new IllegalStateException("the model has '" + c + "' in place of a digit");
    }
    return c - '0';
  }

  int cost(String name) {
    for (String[] row : rows("costs")) {
      if (row[0].equals(name)) {
        return Integer.parseInt(row[1]);
      }
    }
    throw new IllegalStateException("the model has no cost '" + name + "'");
  }
}
