package org.mongoliansearch.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;

/** One version of the compiled grammar and lexicon. It loads at first use, once for all threads. */
final class Model {
  private static final Map<Integer, Model> LOADED = new ConcurrentHashMap<>();

  final Characters characters;
  final HyphenatedSuffixes suffixes;
  final Grammar grammar;
  final Scorer scorer;
  final Lexicon lexicon;
  final WordTable paperVerbs;
  final List<String> paperDerived;
  final List<String> loanwordSigns = new ArrayList<>();
  final List<String> stopWords;
  final String infinitive;
  final int userCost;

  private final Map<String, TermCache> caches = new ConcurrentHashMap<>();

  private Model(Sections sections) {
    characters = new Characters(sections);
    suffixes = new HyphenatedSuffixes(sections);
    grammar = new Grammar(sections);
    scorer = new Scorer(sections);
    lexicon = Lexicon.shipped(sections);
    paperVerbs = sections.table("paper-verbs");
    paperDerived = sections.lines("paper-derived");
    for (String[] row : sections.rows("loanword-rules")) {
      if (row[2].equals("yes")) {
        loanwordSigns.add(row[1]);
      }
    }
    stopWords = sections.lines("stop-words");
    infinitive = sections.lines("infinitive").get(0);
    userCost = sections.cost("user");
  }

  static Model of(int version) {
    return LOADED.computeIfAbsent(version, Model::load);
  }

  /** The cache that all settings without a user dictionary share, so that more indexes take no more memory. */
  TermCache cache(String variant) {
    return caches.computeIfAbsent(variant, name -> new TermCache());
  }

  private static InputStream open(int version) {
    return Model.class.getResourceAsStream("models/" + version + ".model.gz");
  }

  private static Model load(int version) {
    try (InputStream packed = open(version)) {
      if (packed == null) {
        throw new IllegalArgumentException(
            "unknown model version " + version + "; choose from " + String.join(", ", versions()));
      }
      try (InputStream text = new GZIPInputStream(packed, 1 << 16)) {
        return new Model(new Sections(new String(text.readAllBytes(), StandardCharsets.UTF_8)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Mongolian model " + version, e);
    }
  }

  /** A jar cannot be listed without permissions, but versions count up from 1 and none is ever removed. */
  private static List<String> versions() throws IOException {
    List<String> versions = new ArrayList<>();
    for (InputStream found; (found = open(versions.size() + 1)) != null; found.close()) {
      versions.add(Integer.toString(versions.size() + 1));
    }
    return versions;
  }
}
