package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.ByLexicon.WHOLE;
import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mongoliansearch.lucene.table.LongTable;
import org.mongoliansearch.lucene.table.Sections;

/**
 * Corrects a candidate's cost by learned weights, as {@code analyzer/morphology/reranker.py} does. The features'
 * names become places in arrays, or numbers if they hold letters, so that weighing spells no name out.
 */
final class Reranker {
  static final List<String> SECTIONS = List.of("weights", "stacks");

  private static final List<String> CLASSES = List.of("noun", "verb");
  private static final int PER_CENT = 100;
  private static final int STEP = 8; // Costs are weighed in steps of this size,
  private static final int HIGHEST = 24; // up to so many.
  private static final int LONGEST = 9; // Longer lemmas are weighed alike.
  // In a key, where the gram of an ending's first letters would be:
  private static final int ANY_ENDING = Grams.START;
  private static final int NO_SUFFIX = Grams.END;

  /** The weights for lemmas of one source and class. */
  private record Group(int slope, int whole, int[] byStack, int[] byLength, int[] edits, int[][] byBehaviours) {}

  final int sure; // A lemma of the lexicon that weighs no more leaves nothing to guess.

  private final Grams grams;
  private final Group[][] groups = new Group[Source.ALL.length][CLASSES.size()];
  private final int[][] byCost = new int[CLASSES.size()][];
  private final int[][] byLemmaCost = new int[CLASSES.size()][];
  private final LongTable byEdit = new LongTable(); // and ending
  private final LongTable[] byTail = {new LongTable(), new LongTable()}; // and ending, for each class

  Reranker(Sections model, Grammar grammar) {
    grams = new Grams(grammar.alphabet);
    Map<String, Integer> named = new HashMap<>();
    Map<String, Integer> edits = new HashMap<>();
    model.numbers("weights", (name, weight) -> read(name, (int) weight, named, edits));
    sure = named.getOrDefault("sure", Integer.MIN_VALUE);
    List<String> suffixes = model.rows("stacks").stream().map(row -> row[0].split(" \\+ ", 2)[0]).toList();
    for (int wordClass = 0; wordClass < CLASSES.size(); wordClass++) {
      String name = CLASSES.get(wordClass);
      byCost[wordClass] = weights(named, name + " cost ", HIGHEST + 1, String::valueOf);
      byLemmaCost[wordClass] = weights(named, name + " lemma cost ", HIGHEST + 1, String::valueOf);
      for (Source source : Source.ALL) {
        groups[source.ordinal()][wordClass] = group(source.label(), name, grammar.joins, suffixes, named, edits);
      }
    }
  }

  /** The names with letters are "noun ^ус", "noun ус +ны", "noun ус " for no suffix, and "name noun 0-ь+ийн". */
  private void read(String name, int weight, Map<String, Integer> named, Map<String, Integer> edits) {
    String[] parts = name.split(" ", -1);
    int wordClass = CLASSES.indexOf(parts[0]);
    int plus = name.indexOf('+');
    int ending = plus >= 0 ? grams.parse(name.substring(plus + 1)) : parts.length == 2 ? ANY_ENDING : NO_SUFFIX;
    if (wordClass >= 0 && (parts[1].startsWith("^") || grams.code(parts[1].charAt(0)) > 0)) {
      byTail[wordClass].put(key(grams.parse(parts[1]), ending), weight);
    } else if (plus >= 0) {
      byEdit.put(key(edits.computeIfAbsent(name.substring(0, plus), edit -> edits.size() + 1), ending), weight);
    } else {
      named.put(name, weight);
    }
  }

  private static Group group(
      String source,
      String wordClass,
      List<Join> joins,
      List<String> suffixes,
      Map<String, Integer> named,
      Map<String, Integer> edits) {
    String both = source + " " + wordClass + " ";
    int[][] byBehaviours = new int[joins.size()][];
    Map<String, int[]> made = new HashMap<>();
    for (Join join : joins) {
      int asked = join.needs | join.avoids;
      byBehaviours[join.number] =
          made.computeIfAbsent(
              source + " needs " + join.needs + " " + join.avoids + " has ",
              start -> weights(named, start, BEHAVIOUR_VALUES, has -> String.valueOf(has & asked)));
    }
    return new Group(
        named.getOrDefault(source + " slope", PER_CENT),
        named.getOrDefault(both + "whole", 0) + named.getOrDefault(both, 0),
        weights(named, both, suffixes.size(), suffixes::get),
        weights(named, both + "length ", LONGEST + 1, String::valueOf),
        weights(edits, both, joins.size(), number -> edit(joins.get(number))),
        byBehaviours);
  }

  private static String edit(Join join) {
    return join.cut + new String(join.insert) + "-" + new String(join.add);
  }

  private static int[] weights(Map<String, Integer> named, String start, int size, IntFunction<String> rest) {
    int[] found = new int[size];
    for (int i = 0; i < size; i++) {
      found[i] = named.getOrDefault(start + rest.apply(i), 0);
    }
    return found;
  }

  private static long key(int first, int ending) {
    return (long) first << Integer.SIZE | ending;
  }

  /** The corrected cost of the candidate at a place. */
  int weigh(char[] word, Analyses analyses, int at) {
    Candidates found = analyses.candidates;
    int i = found.analysis(at);
    int wordClass = i == WHOLE ? Join.NOUN : analyses.rule(i).join().wordClass;
    int length = i == WHOLE ? word.length : analyses.length(i);
    Group group = groups[found.source(at).ordinal()][wordClass];
    int cost = Math.floorDiv(found.cost(at) * group.slope, PER_CENT) + group.byLength[Math.min(length, LONGEST)];
    if (i == WHOLE) {
      return cost + group.whole + ofTail(wordClass, grams.tail(word, length), NO_SUFFIX, 4);
    }
    Grammar.Rule rule = analyses.rule(i);
    int join = rule.join().number;
    int ending = grams.of(word, analyses.split(i), Math.min(analyses.split(i) + Grams.LONGEST, word.length));
    cost += group.byStack[rule.stack()] + (int) byEdit.get(key(group.edits[join], ending), 0);
    cost += group.byBehaviours[join][found.entry(at) & BEHAVIOUR_VALUES - 1];
    if (found.source(at) == Source.LISTED) {
      return cost + inSteps(byCost[wordClass], found.cost(at))
          + inSteps(byLemmaCost[wordClass], found.entry(at) / BEHAVIOUR_VALUES);
    }
    int tail = grams.tail(analyses.spell(i), wordClass == Join.VERB ? length - 1 : length);
    return cost + ofTail(wordClass, tail, ending, 2);
  }

  private static int inSteps(int[] weights, int cost) {
    return cost < 0 ? 0 : weights[Math.min(cost / STEP, HIGHEST)];
  }

  /** The weights of a lemma's last 2 to 4 letters, and of its last 1 to {@code longest} with the ending. */
  private int ofTail(int wordClass, int tail, int ending, int longest) {
    LongTable weights = byTail[wordClass];
    long total = 0;
    for (int letters = 2; letters <= 4; letters++) {
      total += weights.get(key(Grams.last(tail, letters), ANY_ENDING), 0);
    }
    for (int letters = 1; letters <= longest; letters++) {
      total += weights.get(key(Grams.last(tail, letters), ending), 0);
    }
    return (int) total;
  }
}
