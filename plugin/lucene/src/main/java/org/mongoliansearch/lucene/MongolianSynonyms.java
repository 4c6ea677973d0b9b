package org.mongoliansearch.lucene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Synonyms by their lemmas, for {@link MongolianSynonymsFilter}. Immutable, and safe to share between threads. */
public final class MongolianSynonyms {
  record Rule(List<String> typed, List<List<String>> searched) {}

  private final Map<String, List<Rule>> byFirstTerm = new HashMap<>();

  /**
   * @param lines in Solr's format: {@code a, b} either way, and {@code a => b} one way
   * @param config that of the lemma filter. An entry of stop words alone is left out.
   * @throws IllegalArgumentException which names a line that is wrong
   */
  public MongolianSynonyms(List<String> lines, MongolianConfig config) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] sides = line.split("(?<!\\\\)=>", -1);
      if (sides.length > 2 || Stream.of(sides).anyMatch(String::isBlank)) {
        throw new IllegalArgumentException("synonyms, line " + (i + 1) + ": write `a, b` or `a => b`");
      }
      List<List<String>> searched = entries(sides[sides.length - 1], config);
      for (List<String> typed : entries(sides[0], config)) {
        Rule rule = new Rule(typed, searched.stream().filter(entry -> !entry.equals(typed)).toList());
        byFirstTerm.computeIfAbsent(typed.get(0), key -> new ArrayList<>()).add(rule);
      }
    }
  }

  private static List<List<String>> entries(String side, MongolianConfig config) {
    Set<List<String>> entries = new LinkedHashSet<>();
    for (String entry : side.split("(?<!\\\\),")) {
      entries.add(config.terms(entry.replaceAll("\\\\(.)", "$1")));
    }
    entries.remove(List.of());
    return List.copyOf(entries);
  }

  List<Rule> beginningWith(String term) {
    return byFirstTerm.getOrDefault(term, List.of());
  }
}
