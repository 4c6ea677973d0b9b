package org.mongoliansearch.lucene.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a model file: named sections of lines, with cells separated by tabs. */
public final class Sections {
  private static final Pattern HEADER = Pattern.compile("mongolian-search model, format ([0-9]{1,9})(?=\n\\[)");

  private final String text;
  private final int format;
  private final Map<String, int[]> spans = new HashMap<>();

  public Sections(String text) {
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt() || !text.endsWith("\n")) {
      throw new IllegalStateException("not a model file: expected 'mongolian-search model, format N'");
    }
    format = Integer.parseInt(header.group(1));
    this.text = text;
    for (int start = header.end(); start >= 0; ) {
      int close = text.indexOf(']', start);
      int next = text.indexOf("\n[", close);
      spans.put(text.substring(start + 2, close), new int[] {close + 2, next < 0 ? text.length() : next + 1});
      start = next;
    }
  }

  public int format() {
    return format;
  }

  public boolean has(String name) {
    return spans.containsKey(name);
  }

  /** A section's lines, each with its line end. */
  public String body(String name) {
    int[] span = spans.get(name);
    if (span == null) {
      throw new IllegalStateException("the model has no section '" + name + "'");
    }
    return text.substring(span[0], span[1]);
  }

  public List<String> lines(String name) {
    String body = body(name);
    return body.isEmpty() ? List.of() : List.of(body.split("\n"));
  }

  public List<String[]> rows(String name) {
    List<String[]> rows = new ArrayList<>();
    for (String line : lines(name)) {
      rows.add(line.split("\t", -1));
    }
    return rows;
  }

  /** A section of words, each with a number or none. Large ones are read without a string for each line. */
  public WordTable table(String name) {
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

  public static int digit(char c) {
    if (c < '0' || c > '9') {
      throw new IllegalStateException("the model has '" + c + "' in place of a digit");
    }
    return c - '0';
  }

  public int cost(String name) {
    for (String[] row : rows("costs")) {
      if (row[0].equals(name)) {
        return Integer.parseInt(row[1]);
      }
    }
    throw new IllegalStateException("the model has no cost '" + name + "'");
  }
}
