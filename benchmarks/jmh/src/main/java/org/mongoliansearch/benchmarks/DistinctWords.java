package org.mongoliansearch.benchmarks;

import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.HunspellStemFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.mongoliansearch.lucene.MongolianConfig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Words a second, when no word comes twice and the cache starts empty. */
@State(Scope.Thread)
@Fork(4)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
public class DistinctWords {
  private static final int WORDS = 20_000;

  @Param({"hunspell", "learned", "rules", "loanword-rules"})
  public String name;

  @Param("3")
  public int model;

  /** Words of the texts that the models were learned from, or of the test collections, which they were not. */
  @Param({"text", "collections"})
  public String source;

  private Analyzer analyzer;
  private String text;

  @Setup
  public void load() throws IOException, ParseException {
    List<String> forms = source.equals("text") ? Fixtures.lines("word-forms.txt") : Fixtures.collectionWords();
    List<String> words = new ArrayList<>(forms.stream().map(w -> w.toLowerCase(Locale.ROOT)).distinct().toList());
    Collections.shuffle(words, new Random(1));
    text = String.join(" ", words.subList(0, WORDS));
    if (name.equals("hunspell")) {
      Dictionary dictionary = Fixtures.hunspell();
      analyzer =
          new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
              Tokenizer tokenizer = new StandardTokenizer();
              return new TokenStreamComponents(
                  tokenizer, new HunspellStemFilter(new LowerCaseFilter(tokenizer), dictionary));
            }
          };
    }
  }

  /** Settings with a user dictionary have a cache of their own. */
  @Setup(Level.Invocation)
  public void emptyTheCache() {
    if (!name.equals("hunspell")) {
      if (analyzer != null) {
        analyzer.close();
      }
      analyzer = new MongolianAnalyzer(new MongolianConfig(name, model, List.of(), List.of("lucene keep")));
    }
  }

  @Benchmark
  @OperationsPerInvocation(WORDS)
  public int analyze() throws IOException {
    return Fixtures.countTokens(analyzer, text);
  }
}
