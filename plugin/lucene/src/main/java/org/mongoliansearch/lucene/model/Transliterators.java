package org.mongoliansearch.lucene.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mongoliansearch.lucene.scripts.Transliterator;

/** Each model's tables of typing. They load apart from the model, at the first query that needs them. */
public final class Transliterators {
  private static final Map<Integer, Transliterator> LOADED = new ConcurrentHashMap<>();

  private Transliterators() {}

  public static Transliterator of(int version) {
    return LOADED.computeIfAbsent(
        version, key -> new Transliterator(ModelFiles.read(key), Model.of(key).morphology()::knownCost));
  }
}
