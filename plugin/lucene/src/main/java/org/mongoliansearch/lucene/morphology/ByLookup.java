package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.table.WordTable.ABSENT;

import java.util.Arrays;
import org.mongoliansearch.lucene.table.WordTable;

/**
 * {@code learned} from model format 2 on. A word that the learned texts had is looked up: the compiler has ranked its
 * analyses. Any other is weighed.
 */
final class ByLookup extends ByLexicon {
  private static final int BEAM = 70; // A guess that costs this much more than the best guess is not weighed.

  private record Parse(char[] lemma, int cost) {}

  private final Evidence evidence;

  ByLookup(Morphology morphology, Evidence evidence, Lexicon user) {
    super(morphology, user);
    this.evidence = evidence;
  }

  @Override
  int known(int entry, Grammar.Rule rule, boolean inHarmony) {
    return evidence.scorer.known(entry, rule, inHarmony);
  }

  /** The table of forms has no listed word, and its lemmas are their own, so one look-up often settles a word. */
  @Override
  public char[] lemma(char[] word, Analyses analyses) {
    if (!user.hasEntries()) {
      char[] lemma = evidence.forms.get(word);
      if (lemma != null && user.fixed().get(word) == null && user.fixed().get(lemma) == null) {
        return lemma;
      }
      if (user.fixed().isEmpty() && (lemma = shipped.listed(word)) != null) {
        return lemma;
      }
    }
    return super.lemma(word, analyses);
  }

  @Override
  char[] best(char[] word, Analyses analyses) {
    char[] lemma = evidence.forms.get(word);
    if (lemma != null && !user.hasEntries()) {
      return lemma;
    }
    Candidates found = findListed(word, analyses);
    if (user.hasEntries() && found.size() > 0) { // The user's lemma wins if it is the lexicon's cheapest.
      int cheapest = found.analysis(found.cheapest(0));
      if (analyses.lookUp(cheapest, user.entries(analyses.rule(cheapest).join().wordClass)) != ABSENT) {
        return analyses.lemma(cheapest);
      }
    }
    return lemma != null ? lemma : withDoublet(word, weighed(word, analyses), analyses);
  }

  /** The doublet of a new lemma takes its place, if it is the likelier lemma of the two. */
  private char[] withDoublet(char[] word, Parse best, Analyses analyses) {
    char[] lemma = best.lemma;
    char[] other = evidence.doublets.other(lemma);
    if (other == null || listed(lemma) != null) {
      return lemma;
    }
    boolean addsN = other.length > lemma.length;
    int entry = user.nouns().get(other, 0, other.length);
    entry = entry != ABSENT ? entry : shipped.nouns().get(other, 0, other.length);
    if (entry != ABSENT && addsN && (entry & Lexicon.LOAN) == 0) {
      return lemma; // Only a name takes in the word without its н.
    }
    int own = Arrays.equals(lemma, word) ? best.cost : costAsLemma(lemma, analyses);
    int rival = costAsLemma(other, analyses);
    if (rival == NEVER || own < rival || (own == rival && addsN)) {
      return lemma;
    }
    boolean showsN = addsN && word.length >= other.length && Arrays.equals(word, 0, other.length, other, 0, other.length);
    return own != NEVER || showsN ? other : lemma;
  }

  /** NEVER if it is read as a form of another word. */
  private int costAsLemma(char[] word, Analyses analyses) {
    char[] term = listed(word);
    if (term != null) {
      return Arrays.equals(term, word) ? -NEVER : NEVER;
    }
    if (evidence.forms.get(word) != null) {
      return NEVER;
    }
    findListed(word, analyses);
    Parse best = weighed(word, analyses);
    return Arrays.equals(best.lemma, word) ? best.cost : NEVER;
  }

  /** Prices the analyses whose lemma the lexicon has, and sets the others aside. */
  private Candidates findListed(char[] word, Analyses analyses) {
    Candidates found = analyses.candidates;
    int count = analyses.find(word);
    found.clear();
    for (int i = 0; i < count; i++) {
      int entry = entry(analyses, i);
      if (entry == ABSENT) {
        found.addUnlisted(i);
      } else {
        found.add(known(entry, analyses.rule(i), analyses.inHarmony(i)), i, Source.LISTED, entry);
      }
    }
    return found;
  }

  private void addGuesses(char[] word, Analyses analyses) {
    evidence.guesser(morphology.grammar).guess(word, analyses, user.verbs(), shipped.verbs());
  }

  /** Lemmas of the lexicon, then guesses unless one of those is sure. Of equal costs, the first wins. */
  private Parse weighed(char[] word, Analyses analyses) {
    Reranker reranker = evidence.reranker(morphology.grammar);
    Candidates found = analyses.candidates;
    int listed = found.size();
    int best = WHOLE;
    int least = NEVER;
    for (int at = 0; at < listed; at++) {
      int cost = reranker.weigh(word, analyses, at);
      if (cost < least) {
        least = cost;
        best = found.analysis(at);
      }
    }
    if (least > reranker.sure) {
      addGuesses(word, analyses);
      int limit = found.cost(found.cheapest(listed)) + BEAM;
      for (int at = listed; at < found.size(); at++) {
        boolean inBeam = found.cost(at) <= limit || found.analysis(at) == WHOLE;
        int cost = inBeam ? reranker.weigh(word, analyses, at) : NEVER;
        if (cost < least) {
          least = cost;
          best = found.analysis(at);
        }
      }
    }
    return new Parse(best == WHOLE ? word : analyses.lemma(best), least);
  }

  /** Whether it is a known one, or its letters are likelier as initials than as an inflected word. */
  @Override
  public boolean isAbbreviation(char[] word, Analyses analyses) {
    if (evidence.abbreviations.contains(word, WordTable.hash(word, 0, word.length))) {
      return true;
    }
    if (listed(word) != null || !morphology.grammar.alphabet.spells(word)) {
      return false;
    }
    Candidates found = findListed(word, analyses);
    addGuesses(word, analyses);
    return evidence.asInitials(word) < found.cost(found.cheapest(0));
  }
}
