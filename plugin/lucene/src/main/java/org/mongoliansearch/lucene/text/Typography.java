package org.mongoliansearch.lucene.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** The section {@code typography} of a model: by kind, each item with what it stands for. */
final class Typography {
  private final Map<String, Map<String, String>> kinds = new HashMap<>();

  Typography(Sections model) {
    for (String[] row : model.rows("typography")) {
      String item = row[1].startsWith("U+") ? Character.toString(Integer.parseInt(row[1].substring(2), 16)) : row[1];
      kinds.computeIfAbsent(row[0], kind -> new HashMap<>()).put(item, row[2]);
    }
  }

  Map<String, String> get(String kind) {
    return kinds.getOrDefault(kind, Map.of());
  }

  private Stream<String> items(String... names) {
    return Stream.of(names).flatMap(kind -> get(kind).keySet().stream());
  }

  BitSet characters(String... names) {
    return setOf(items(names).collect(Collectors.joining()));
  }

  WordTable words(String kind) {
    WordTable words = new WordTable(0);
    items(kind).forEach(word -> words.put(word, 0));
    return words;
  }

  /** A pattern for one character of these kinds. */
  String anyOf(String... names) {
    return anyOf(characters(names));
  }

  static String anyOf(BitSet characters) {
    return characters.stream()
        .mapToObj(code -> "\\x{" + Integer.toHexString(code) + "}")
        .collect(Collectors.joining("", "[", "]"));
  }

  /** For a set that is asked at every word: an array answers sooner than a BitSet. */
  static boolean[] byCharacter(BitSet set) {
    boolean[] members = new boolean[Character.MAX_VALUE + 1];
    set.get(0, members.length).stream().forEach(character -> members[character] = true);
    return members;
  }

  static BitSet setOf(String characters) {
    BitSet set = new BitSet();
    characters.codePoints().forEach(set::set);
    return set;
  }

  static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }
}
