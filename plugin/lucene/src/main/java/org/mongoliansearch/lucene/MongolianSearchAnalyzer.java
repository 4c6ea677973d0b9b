package org.mongoliansearch.lucene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.mongoliansearch.lucene.morphology.Lemmatizer;
import org.mongoliansearch.lucene.text.Casing;

/** For queries on a field of {@link MongolianAnalyzer}: the same, with {@link MongolianRestoreFilter} before the lemmas. */
public final class MongolianSearchAnalyzer extends Analyzer {
  private final MongolianConfig config;
  private final MongolianRestoreFilterFactory restore;

  /** @throws IllegalArgumentException for a model before 3 */
  public MongolianSearchAnalyzer(MongolianConfig config) {
    this.config = config;
    restore = new MongolianRestoreFilterFactory(config.modelVersion(), true, false);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer words = new Words(config.modelVersion());
    return new TokenStreamComponents(words, new Lemmas(restore.create(words), config));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream input) {
    return new MongolianNormalizeFilter(input, config);
  }

  /** A server passes an empty text through this analyzer for each index, so its parts load the model at a word. */
  private static final class Words extends ScanningTokenizer {
    Words(int modelVersion) {
      super(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, modelVersion);
    }

    @Override
    public boolean incrementToken() throws IOException {
      clearAttributes();
      if (!nextWord()) {
        return false;
      }
      emit(scanner.word(), 0, scanner.length());
      return true;
    }
  }

  private static final class Lemmas extends QueryFilter {
    private final MongolianConfig config;
    private Lemmatizer lemmatizer;

    Lemmas(TokenStream input, MongolianConfig config) {
      super(input);
      this.config = config;
    }

    @Override
    List<Token> rewrite(List<Token> tokens) {
      if (lemmatizer == null && !tokens.isEmpty()) {
        lemmatizer = config.newLemmatizer();
      }
      List<Token> lemmas = new ArrayList<>();
      for (List<Token> position : positions(tokens)) {
        Set<String> terms = new HashSet<>();
        for (Token token : position) {
          char[] entry = lemmatizer.entry(token.term().toCharArray(), token.term().length(), Casing.ofType(token.type()));
          String term = new String(entry, lemmatizer.termStart(), lemmatizer.termLength());
          if (!lemmatizer.isStopTerm(entry) && terms.add(term)) {
            lemmas.add(token.with(term, token.type(), terms.size() == 1 ? 1 : 0));
          }
        }
      }
      return lemmas;
    }
  }
}
