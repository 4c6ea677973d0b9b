package org.mongoliansearch.lucene.traditional;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mongoliansearch.lucene.table.Sections;

/** Spells a word that the table lacks in Cyrillic, letter by letter, and lets the lexicon choose. */
final class Correspondence {
  static final String FOLDED = "~"; // begins a context of folded letters

  private static final int BEAM = 24;
  private static final int BY_LEXICON = 2; // A lemma's own cost is divided by this.
  private static final int BEHAVIOUR_VALUES = 16;

  private final Map<String, String> table = new HashMap<>();
  private final TreeMap<String, Integer> nouns = new TreeMap<>();
  private final TreeMap<String, Integer> verbs = new TreeMap<>();
  private final int allowance;

  Correspondence(Sections model) {
    model.rows("traditional-spellings").forEach(row -> table.put(row[0], row[1]));
    model.numbers("nouns", (lemma, entry) -> nouns.put(lemma, (int) entry / BEHAVIOUR_VALUES));
    model.numbers("verbs", (lemma, entry) -> verbs.put(lemma, (int) entry / BEHAVIOUR_VALUES));
    allowance = model.cost("traditional-letter");
  }

  /** Each is the Cyrillic that a letter may stand for here, a colon, and its cost. */
  private String[] pieces(String letters, int at, String mark) {
    String window = ("#" + letters + "##").substring(at, at + 4);
    for (String context : List.of(window, window.substring(0, 3), "." + window.substring(1, 3), window.substring(1, 2))) {
      String row = table.get(mark + context);
      if (row != null) {
        return row.split(" ");
      }
    }
    return new String[0];
  }

  /** The cheapest lemma, or null if the spelling fits none well enough. */
  Found best(String letters, boolean isVerb, String mark) {
    TreeMap<String, Integer> lemmas = isVerb ? verbs : nouns;
    List<Found> beam = List.of(new Found(0, ""));
    int most = allowance * (letters.length() + 2);
    for (int at = 0; at < letters.length() && !beam.isEmpty(); at++) {
      Map<String, Found> longer = new HashMap<>();
      for (String option : pieces(letters, at, mark)) {
        int colon = option.indexOf(':');
        int cost = Integer.parseInt(option, colon + 1, option.length(), 10);
        for (Found start : beam) {
          Found next = new Found(start.cost() + cost, start.word() + option.substring(0, colon));
          String lemma = next.cost() <= most ? lemmas.ceilingKey(next.word()) : null;
          if (lemma != null && lemma.startsWith(next.word())) {
            longer.merge(next.word(), next, Found::cheaper);
          }
        }
      }
      beam = longer.values().stream().sorted(Found.CHEAPEST).limit(BEAM).toList();
    }
    return beam.stream()
        .filter(found -> lemmas.containsKey(found.word()))
        .map(found -> new Found(found.cost() + lemmas.get(found.word()) / BY_LEXICON, found.word()))
        .min(Found.CHEAPEST)
        .orElse(null);
  }
}
