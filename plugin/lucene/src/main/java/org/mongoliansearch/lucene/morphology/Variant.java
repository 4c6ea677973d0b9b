package org.mongoliansearch.lucene.morphology;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** The variants, each with its name in settings and its strategy. */
public enum Variant {
  LEARNED("learned", Morphology::learned),
  RULES("rules", (morphology, user) -> new ByRules(morphology, List.of())),
  LOANWORD_RULES("loanword-rules", (morphology, user) -> new ByRules(morphology, morphology.loanwordSigns)),
  NONE("none", (morphology, user) -> (word, analyses) -> word);

  private final String label;
  private final BiFunction<Morphology, Lexicon, Strategy> strategy;

  Variant(String label, BiFunction<Morphology, Lexicon, Strategy> strategy) {
    this.label = label;
    this.strategy = strategy;
  }

  public static Variant named(String label) {
    List<String> labels = Arrays.stream(values()).map(Variant::label).toList();
    if (label == null || !labels.contains(label)) {
      throw new IllegalArgumentException("unknown variant '" + label + "'; choose from " + String.join(", ", labels));
    }
    return values()[labels.indexOf(label)];
  }

  public String label() {
    return label;
  }

  Strategy strategy(Morphology morphology, Lexicon user) {
    return strategy.apply(morphology, user);
  }
}
