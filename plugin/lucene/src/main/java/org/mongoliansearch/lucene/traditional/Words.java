package org.mongoliansearch.lucene.traditional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mongoliansearch.lucene.table.Sections;

/** Finds the Cyrillic word that a traditional one stands for, less its attached ending. */
final class Words {
  private static final int LONGEST = 40;
  private static final int SHORTEST_STEM = 2;
  private static final int MOST_SUFFIXES = 3;
  private static final int CACHED = 50_000;

  private record Stem(String letters, boolean isVerb, int cost) {}

  private final Map<String, String> table = new HashMap<>();
  private final Map<String, String> forms = new HashMap<>();
  private final List<Stem> endings = new ArrayList<>();
  private final Map<String, String> cache = new ConcurrentHashMap<>();
  private final Correspondence correspondence;
  private final int difference;
  private final int byRule;

  Words(Sections model) {
    model.rows("traditional-words").forEach(row -> table.put(row[0], row[1]));
    model.rows("traditional-forms").forEach(row -> forms.put(row[0], row[1]));
    for (String[] row : model.rows("traditional-endings")) {
      endings.add(new Stem(row[0], row[1].equals("verb"), Integer.parseInt(row[2])));
    }
    correspondence = new Correspondence(model);
    difference = model.cost("traditional-difference");
    byRule = model.cost("traditional-unlisted");
  }

  /** The Cyrillic word; with those of the suffixes written apart that give it another term. */
  String formOf(String written, List<String> suffixes) {
    String word = wordOf(written);
    for (int count = Math.min(suffixes.size(), MOST_SUFFIXES); count > 0; count--) {
      String form = forms.get(word + "+" + String.join("+", suffixes.subList(0, count)));
      if (form != null) {
        return form;
      }
    }
    return word;
  }

  /** What stays unknown keeps its key, so that it still matches itself. */
  private String wordOf(String written) {
    String word = cache.get(written);
    if (word == null) {
      String letters = Letters.of(written);
      Found found = find(letters);
      found = found != null ? found : find(Letters.key(letters));
      word = found != null ? found.word() : Letters.inScript(Letters.key(letters));
      if (cache.size() >= CACHED) {
        cache.clear();
      }
      cache.put(written, word);
    }
    return word;
  }

  private List<Stem> stems(String letters) {
    List<Stem> stems = new ArrayList<>(List.of(new Stem(letters, false, 0)));
    String alike = Letters.folded(letters);
    for (Stem ending : endings) {
      int length = letters.length() - ending.letters().length();
      if (length >= SHORTEST_STEM && alike.endsWith(ending.letters())) {
        stems.add(new Stem(letters.substring(0, length), ending.isVerb(), ending.cost()));
      }
    }
    return stems;
  }

  private Found listed(Stem stem) {
    String row = table.get(Letters.key(stem.letters()) + (stem.isVerb() ? "-" : ""));
    Found best = null;
    for (String entry : row == null ? new String[0] : row.split(" ")) {
      String[] cells = entry.split(",");
      int unlike = difference * Letters.differences(stem.letters(), cells[0]);
      best = Found.cheaper(best, new Found(stem.cost() + Integer.parseInt(cells[2]) + unlike, cells[1]));
    }
    return best;
  }

  private Found spelt(Stem stem, String mark) {
    String letters = stem.letters() + (stem.isVerb() ? infinitive(stem.letters()) : "");
    Found found = correspondence.best(mark.isEmpty() ? letters : Letters.folded(letters), stem.isVerb(), mark);
    return found == null ? null : new Found(stem.cost() + byRule + found.cost(), found.word());
  }

  private static String infinitive(String stem) {
    return stem.chars().anyMatch(c -> "eOU".indexOf(c) >= 0) ? "qU" : "qu";
  }

  /** By the table, or by the correspondence of its exact letters; failing both, by that of its key. */
  private Found find(String letters) {
    if (letters.length() > LONGEST) {
      return null;
    }
    List<Stem> stems = stems(letters);
    Found listed = null;
    for (Stem stem : stems) {
      listed = Found.cheaper(listed, listed(stem));
    }
    Found best = listed;
    for (Stem stem : stems) {
      if (listed == null || stem.cost() + byRule < listed.cost()) {
        best = Found.cheaper(best, spelt(stem, ""));
      }
    }
    for (Stem stem : best == null ? stems(Letters.key(letters)) : List.<Stem>of()) {
      best = Found.cheaper(best, spelt(stem, Correspondence.FOLDED));
    }
    return best;
  }
}
