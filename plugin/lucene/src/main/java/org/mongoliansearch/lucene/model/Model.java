package org.mongoliansearch.lucene.model;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mongoliansearch.lucene.morphology.Morphology;
import org.mongoliansearch.lucene.table.Feature;
import org.mongoliansearch.lucene.table.Sections;
import org.mongoliansearch.lucene.text.Sounds;
import org.mongoliansearch.lucene.text.TextRules;

/** All that decides the terms of one model version. It loads at first use, once for all threads. */
public record Model(TextRules text, Morphology morphology, Optional<Sounds> sounds, Set<Feature> features) {
  private static final int NEWEST_FORMAT = 2;
  private static final Map<Integer, Model> LOADED = new ConcurrentHashMap<>();

  public static Model of(int version) {
    return LOADED.computeIfAbsent(version, key -> read(ModelFiles.read(key)));
  }

  /** Whether this model can do that, judged by its content and not by its version. */
  public boolean supports(Feature feature) {
    return features.contains(feature);
  }

  private static Model read(Sections sections) {
    if (sections.format() < 1 || sections.format() > NEWEST_FORMAT) {
      throw new IllegalStateException(
          "model format " + sections.format() + " is from a later release; upgrade mongolian-search");
    }
    return of(sections, sections.supports(Feature.LETTER_MODEL) ? Morphology::rankedByEvidence : Morphology::rankedByShapes);
  }

  /** The morphology scans text, and the scanner asks the lexicon about broken words. */
  private static Model of(Sections sections, BiFunction<Sections, TextRules, Morphology> reader) {
    AtomicReference<Morphology> morphology = new AtomicReference<>();
    TextRules text = new TextRules(sections, word -> morphology.get().knownCost(word));
    morphology.set(reader.apply(sections, text));
    Optional<Sounds> sounds =
        sections.supports(Feature.SOUND_KEYS) ? Optional.of(new Sounds(sections)) : Optional.empty();
    Set<Feature> features = Set.copyOf(Stream.of(Feature.values()).filter(sections::supports).toList());
    return new Model(text, morphology.get(), sounds, features);
  }
}
