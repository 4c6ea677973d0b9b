package org.mongoliansearch.lucene.model;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.mongoliansearch.lucene.morphology.Morphology;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.text.Sounds;
import org.mongoliansearch.lucene.text.TextRules;

/** All that decides the terms of one model version. It loads at first use, once for all threads. */
public record Model(TextRules text, Morphology morphology, Optional<Sounds> sounds) {
  private static final Map<Integer, Model> LOADED = new ConcurrentHashMap<>();

  public static Model of(int version) {
    return LOADED.computeIfAbsent(version, key -> read(ModelFiles.read(key)));
  }

  /** A format names the code that interprets it. A case never changes once a released model has its format. */
  private static Model read(Sections sections) {
    return switch (sections.format()) {
      case 1 -> of(sections, Morphology::rankedByShapes);
      case 2 -> of(sections, Morphology::rankedByEvidence);
      default -> throw new IllegalStateException(
          "model format " + sections.format() + " is from a later release; upgrade mongolian-search");
    };
  }

  /** The morphology scans text, and the scanner asks the lexicon about broken words. */
  private static Model of(Sections sections, BiFunction<Sections, TextRules, Morphology> reader) {
    AtomicReference<Morphology> morphology = new AtomicReference<>();
    TextRules text = new TextRules(sections, word -> morphology.get().knownCost(word));
    morphology.set(reader.apply(sections, text));
    Optional<Sounds> sounds = sections.has("sounds") ? Optional.of(new Sounds(sections)) : Optional.empty();
    return new Model(text, morphology.get(), sounds);
  }
}
