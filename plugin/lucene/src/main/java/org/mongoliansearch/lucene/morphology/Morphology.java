package org.mongoliansearch.lucene.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.mongoliansearch.lucene.table.Feature;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;
import org.mongoliansearch.lucene.text.TextRules;

/** One model's grammar and lexicon, and its way of ranking analyses. */
public final class Morphology {
  final TextRules text;
  final Grammar grammar;
  final Lexicon lexicon;
  final WordTable paperVerbs;
  final List<String> paperDerived; // model 1 only
  final PaperNouns paperNouns; // null in model 1
  final List<String> loanwordSigns = new ArrayList<>();
  final List<String> stopWords;
  final String infinitive;
  final int userCost;
  final int misspelt;

  private final BiFunction<Morphology, Lexicon, LearnedStrategy> ranking;
  private final Map<Variant, TermCache> caches = new ConcurrentHashMap<>();

  private Morphology(Sections sections, TextRules text, BiFunction<Morphology, Lexicon, LearnedStrategy> ranking) {
    this.text = text;
    this.ranking = ranking;
    grammar = new Grammar(sections);
    lexicon = Lexicon.shipped(sections);
    paperVerbs = sections.table("paper-verbs");
    paperNouns = sections.supports(Feature.PAPER_RULES) ? new PaperNouns(sections, grammar.alphabet) : null;
    paperDerived = paperNouns == null ? sections.lines("paper-derived") : List.of();
    for (String[] row : sections.rows("loanword-rules")) {
      if (row[2].equals("yes")) {
        loanwordSigns.add(row[1]);
      }
    }
    stopWords = sections.lines("stop-words");
    infinitive = sections.lines("infinitive").get(0);
    userCost = sections.cost("user");
    misspelt = sections.cost("misspelt");
  }

  /** Analyses are ranked by the sum of their costs, as in format 1. */
  public static Morphology rankedByShapes(Sections sections, TextRules text) {
    ShapeScorer scorer = new ShapeScorer(sections);
    return new Morphology(sections, text, (morphology, user) -> new ByAnalogy(morphology, scorer, user));
  }

  /** Words are looked up in a table of forms, and the others are weighed, as in format 2. */
  public static Morphology rankedByEvidence(Sections sections, TextRules text) {
    Evidence evidence = new Evidence(sections);
    return new Morphology(sections, text, (morphology, user) -> new ByLookup(morphology, evidence, user));
  }

  /** The strategy of variant {@code learned}. */
  LearnedStrategy learned(Lexicon user) {
    return ranking.apply(this, user);
  }

  /** {@link LearnedStrategy#knownCost} by the shipped lexicon, of a word of Mongolian letters. */
  public int knownCost(String word) {
    return learned(Lexicon.EMPTY).knownCost(word.toCharArray(), new Analyses(grammar));
  }

  /** The cache that all settings without a user dictionary share, so that more indexes take no more memory. */
  TermCache cache(Variant variant) {
    return caches.computeIfAbsent(variant, key -> new TermCache());
  }
}
