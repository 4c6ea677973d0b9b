package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.table.WordTable;

/** The cost of an analysis, in model format 1. */
final class ShapeScorer {
  private static final int LONGEST_SHAPE = 4;
  private static final int SHORT_BELOW = 3;
  private static final char START = '^';

  final int bare;

  private final WordTable[] shapes;
  private final int behaviour;
  private final int harmony;
  private final int loanwordHarmony;
  private final int unknown;
  private final int unknownBehaviour;
  private final int letter;
  private final int tooShort;
  private final int floor;

  ShapeScorer(Sections model) {
    shapes = new WordTable[] {model.table("noun-shapes"), model.table("verb-shapes")};
    bare = model.cost("bare");
    behaviour = model.cost("behaviour");
    harmony = model.cost("harmony");
    loanwordHarmony = model.cost("loanword-harmony");
    unknown = model.cost("unknown");
    unknownBehaviour = model.cost("unknown-behaviour");
    letter = model.cost("letter");
    tooShort = model.cost("short");
    floor = unknown + letter + Math.min(shapes[0].least(-letter), shapes[1].least(-letter));
  }

  /** No new lemma of this length costs less, so most guesses need not be worked out. */
  int atLeast(int length) {
    return floor + letter * length;
  }

  /** The cost of a rule on a lemma of the lexicon. */
  int known(int behaviours, Grammar.Rule rule, boolean inHarmony) {
    int cost = rule.cost();
    if ((rule.join().needs & ~behaviours | rule.join().avoids & behaviours) != 0) {
      cost += behaviour;
    }
    if (!inHarmony) {
      cost += (behaviours & Lexicon.LOAN) != 0 ? loanwordHarmony : harmony;
    }
    return cost;
  }

  /** The cost of a rule on a lemma outside the lexicon. */
  int unknown(Grammar.Rule rule, boolean inHarmony) {
    return rule.cost() + (rule.join().needs != 0 ? unknownBehaviour : 0) + (inHarmony ? 0 : harmony);
  }

  /** The cost of a lemma outside the lexicon, by how much it ends like those inside. */
  int newLemma(char[] lemma, int length, int wordClass) {
    char[] text = lemma;
    int end = length;
    if (length < LONGEST_SHAPE) {
      text = Arrays.copyOf(new char[] {START}, ++end);
      System.arraycopy(lemma, 0, text, 1, length);
    }
    int size = Math.min(LONGEST_SHAPE, end);
    int shape;
    while ((shape = shapes[wordClass].get(text, end - size, size)) == WordTable.ABSENT) {
      size--;
    }
    return unknown + shape + letter * (length + 1 - size) + (length < SHORT_BELOW ? tooShort : 0);
  }
}
