package org.mongoliansearch.lucene.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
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

  /** Whether the model can do that, judged by its content and not by its version. */
  public boolean supports(Feature feature) {
    return has(feature.section);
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

  /** A section of two columns of words. Equal values are kept once. */
  public WordMap mapping(String name) {
    char[] body = body(name).toCharArray();
    WordTable index = new WordTable(body.length / 18);
    WordTable seen = new WordTable(0);
    List<char[]> values = new ArrayList<>();
    for (int at = 0; at < body.length; at++) {
      int start = at;
      while (body[at] != '\t') {
        at++;
      }
      int value = ++at;
      while (body[at] != '\n') {
        at++;
      }
      int number = seen.get(body, value, at - value);
      if (number == WordTable.ABSENT) {
        number = values.size();
        seen.put(body, value, at - value, number);
        values.add(Arrays.copyOfRange(body, value, at));
      }
      index.put(body, start, value - 1 - start, number);
    }
    return new WordMap(index, values.toArray(new char[0][]));
  }

  /** A section of names, each with a number that may be negative or long. */
  public void numbers(String name, ObjLongConsumer<String> sink) {
    String body = body(name);
    for (int start = 0; start < body.length(); ) {
      int tab = body.indexOf('\t', start);
      int end = body.indexOf('\n', tab);
      sink.accept(body.substring(start, tab), Long.parseLong(body, tab + 1, end, 10));
      start = end + 1;
    }
  }

  /** A copy with only these sections, to be read later without keeping the rest. */
  public Sections only(List<String> names) {
    StringBuilder copy = new StringBuilder(text.substring(0, text.indexOf('\n') + 1));
    names.forEach(name -> copy.append('[').append(name).append("]\n").append(body(name)));
    return new Sections(copy.toString());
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
