package org.mongoliansearch.lucene;

import java.io.IOException;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.mongoliansearch.lucene.model.Model;
import org.mongoliansearch.lucene.text.Sounds;

/**
 * Replaces a normalised token with its sound key, which is the same in Cyrillic and in Latin letters:
 * {@code huuliin}, {@code khuulyn} and the word that they stand for all give {@code huln}.
 */
public final class MongolianSoundsFilter extends TokenFilter {
  private static final int CACHED_WORDS = 8192; // about a megabyte, for each thread and field
  private static final int LONGEST_CACHED = 32;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final CharArrayMap<String> keys = new CharArrayMap<>(16, false);
  private final Sounds sounds;

  /** @throws IllegalArgumentException if that model has no sound keys */
  public MongolianSoundsFilter(TokenStream input, int modelVersion) {
    super(input);
    sounds = Model.of(modelVersion).sounds().orElseThrow(() -> noKeys(modelVersion));
  }

  static IllegalArgumentException noKeys(int modelVersion) {
    return new IllegalArgumentException("model " + modelVersion + " has no sound keys: use model 2 or later");
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    String key = keys.get(term.buffer(), 0, term.length());
    if (key == null) {
      key = sounds.key(term);
      if (keys.size() == CACHED_WORDS) {
        keys.clear();
      }
      if (term.length() <= LONGEST_CACHED) {
        keys.put(term.toString(), key);
      }
    }
    term.setEmpty().append(key);
    return true;
  }
}
