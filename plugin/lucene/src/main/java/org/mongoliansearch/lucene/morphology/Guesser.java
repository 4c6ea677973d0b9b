package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.ByLexicon.NEVER;
import static org.mongoliansearch.lucene.morphology.ByLexicon.WHOLE;

import java.util.List;
import org.mongoliansearch.lucene.table.LongTable;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** The cost of an analysis whose lemma no lexicon has, in model format 2. */
final class Guesser {
  static final List<String> SECTIONS =
      List.of(
          "costs", "letter-grams", "letter-escapes", "name-firsts", "name-lasts", "derivations",
          "native-habits", "foreign-habits", "verb-habits");

  private final Alphabet alphabet;
  private final Scorer scorer;
  private final Grams grams;
  private final Letters letters;
  private final Names names;
  private final Derivations derivations;
  private final LongTable[] habits = new LongTable[Source.KINDS];
  private final int[] unknown = new int[Source.KINDS];

  Guesser(Sections model, Alphabet alphabet, Scorer scorer) {
    this.alphabet = alphabet;
    this.scorer = scorer;
    grams = new Grams(alphabet);
    letters = new Letters(model, grams);
    names = new Names(model);
    derivations = new Derivations(model, alphabet);
    for (int kind = 0; kind < Source.KINDS; kind++) {
      habits[kind] = grams.table(model, Source.ALL[kind].label() + "-habits");
      unknown[kind] = model.cost("unknown-" + Source.ALL[kind].label());
    }
  }

  /** Adds the whole word, then each unlisted analysis: by its letters, as a noun from a verb, and as a name. */
  void guess(char[] word, Analyses analyses, WordTable ownVerbs, WordTable verbs) {
    Candidates found = analyses.candidates;
    long[] beginnings = letters.beginnings(word);
    int[] elements = names.beginnings(word);
    for (int at = -1; at < found.unlistedSize(); at++) {
      int i = at < 0 ? WHOLE : found.unlisted(at);
      char[] lemma = i == WHOLE ? word : analyses.spell(i);
      int length = i == WHOLE ? word.length : analyses.length(i);
      if (i != WHOLE && !alphabet.canBeGuessed(lemma, length)) {
        continue;
      }
      int shared = i == WHOLE ? length : analyses.shared(i);
      boolean verb = i != WHOLE && analyses.rule(i).join().wordClass == Join.VERB;
      long costs = beginnings[shared] + letters.rest(lemma, length, shared);
      addByLetters(analyses, i, verb, costs, grams.tail(lemma, length));
      if (!verb) {
        addMade(analyses, i, Source.DERIVED, derivations.entry(lemma, length, ownVerbs, verbs));
        addMade(analyses, i, Source.NAME, elements == null ? NEVER : names.entry(lemma, length, elements));
      }
    }
  }

  private void addByLetters(Analyses analyses, int i, boolean verb, long costs, int tail) {
    int least = NEVER;
    Source best = Source.NATIVE;
    int last = (verb ? Source.VERB : Source.FOREIGN).ordinal();
    for (int kind = (verb ? Source.VERB : Source.NATIVE).ordinal(); kind <= last; kind++) {
      int cost = unknown[kind] + Letters.costFor(kind, costs);
      if (cost < least) {
        cost += i == WHOLE ? scorer.bare : byHabit(kind, tail, analyses.rule(i), analyses.inHarmony(i));
        if (cost < least) {
          least = cost;
          best = Source.ALL[kind];
        }
      }
    }
    analyses.candidates.add(least, i, best, 0);
  }

  private void addMade(Analyses analyses, int i, Source source, int entry) {
    if (entry != NEVER) {
      int cost =
          i == WHOLE
              ? Math.floorDiv(entry, Lexicon.BEHAVIOUR_VALUES) + scorer.bare
              : scorer.known(entry, analyses.rule(i), analyses.inHarmony(i));
      analyses.candidates.add(cost, i, source, entry);
    }
  }

  /** The cost of a rule on a new lemma, by how lemmas that end like it behave. */
  private int byHabit(int kind, int tail, Grammar.Rule rule, boolean inHarmony) {
    int cost = rule.cost();
    int needs = rule.join().needs;
    int avoids = rule.join().avoids;
    if (((needs | avoids) & ~Lexicon.LOAN) != 0) {
      long costs; // a byte each, from the highest: has drop, has n, has g, lacks drop, lacks g
      while ((costs = habits[kind].get(tail, -1)) < 0) {
        tail = Grams.withoutFirst(tail);
      }
      cost += part(needs & Lexicon.DROP, costs, 4) + part(needs & Lexicon.N, costs, 3);
      cost += part(needs & Lexicon.G, costs, 2);
      cost += part(avoids & Lexicon.DROP, costs, 1) + part(avoids & Lexicon.G, costs, 0);
    }
    boolean foreign = kind == Source.FOREIGN.ordinal();
    if ((needs & Lexicon.LOAN) != 0 && !foreign) {
      cost += scorer.behaviour;
    }
    return inHarmony ? cost : cost + scorer.disharmony(foreign);
  }

  private static int part(int behaviour, long costs, int place) {
    return behaviour == 0 ? 0 : (int) (costs >>> Byte.SIZE * place) & 0xFF;
  }
}
