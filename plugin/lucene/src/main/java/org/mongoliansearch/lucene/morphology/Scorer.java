package org.mongoliansearch.lucene.morphology;

import static org.mongoliansearch.lucene.morphology.Lexicon.BEHAVIOUR_VALUES;

import org.mongoliansearch.lucene.table.Sections;

/** The cost of an analysis whose lemma has an entry, in model format 2. */
final class Scorer {
  final int bare;
  final int behaviour;

  private final int rare;
  private final int rareBehaviour;
  private final int harmony;
  private final int loanwordHarmony;

  Scorer(Sections model) {
    bare = model.cost("bare");
    behaviour = model.cost("behaviour");
    rare = model.cost("rare") * BEHAVIOUR_VALUES;
    rareBehaviour = model.cost("rare-behaviour");
    harmony = model.cost("harmony");
    loanwordHarmony = model.cost("loanword-harmony");
  }

  /** The cost of a lemma with a rule. Less is known of how a rare one behaves. */
  int known(int entry, Grammar.Rule rule, boolean inHarmony) {
    int cost = Math.floorDiv(entry, BEHAVIOUR_VALUES) + rule.cost();
    if ((rule.join().needs & ~entry | rule.join().avoids & entry) != 0) {
      cost += entry < rare ? behaviour : rareBehaviour;
    }
    return inHarmony ? cost : cost + disharmony((entry & Lexicon.LOAN) != 0);
  }

  int disharmony(boolean loanword) {
    return loanword ? loanwordHarmony : harmony;
  }
}
