package org.mongoliansearch.lucene.morphology;

import java.util.Locale;

/** Where a lemma comes from. The first three are the kinds that are guessed by their letters. */
enum Source {
  NATIVE,
  FOREIGN,
  VERB,
  DERIVED,
  NAME,
  LISTED;

  static final Source[] ALL = values();
  static final int KINDS = 3;

  /** Its name in the model. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
