package org.mongoliansearch.lucene;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/** Short ways for tests to make settings and analyzers. */
final class Chains {
  private Chains() {}

  static MongolianConfig variant(String name) {
    return model(MongolianConfig.DEFAULT_MODEL, name);
  }

  static MongolianConfig model(int version, String variant) {
    return new MongolianConfig(variant, version, List.of(), List.of());
  }

  static MongolianConfig stopping(String... words) {
    return new MongolianConfig("learned", MongolianConfig.DEFAULT_MODEL, List.of(words), List.of());
  }

  static MongolianConfig knowing(String... lines) {
    return new MongolianConfig("learned", MongolianConfig.DEFAULT_MODEL, List.of(), List.of(lines));
  }

  static Analyzer of(Supplier<Tokenizer> tokenizers, Function<TokenStream, TokenStream> filters) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = tokenizers.get();
        return new TokenStreamComponents(tokenizer, filters.apply(tokenizer));
      }
    };
  }

  static String[] words(String text) {
    return text.isEmpty() ? new String[0] : text.split(" ");
  }
}
