package org.mongoliansearch.benchmarks;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.mongoliansearch.lucene.MongolianAnalyzer;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Sentences, one a document. The same text comes round again, so the cache is warm. */
@State(Scope.Thread)
@Fork(4)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
public class RunningText {
  @Param({"standard", "mongolian"})
  public String name;

  @Param("3")
  public int model;

  private Analyzer analyzer;
  private List<String> sentences;

  /** JMH reports this as tokens a second. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counter {
    public long tokens;

    @Setup(Level.Iteration)
    public void clear() {
      tokens = 0;
    }
  }

  @Setup
  public void load() throws IOException {
    sentences = Fixtures.lines("common-voice.txt");
    analyzer = name.equals("standard") ? new StandardAnalyzer() : new MongolianAnalyzer(Fixtures.learned(model));
  }

  @Benchmark
  public void analyze(Counter counter) throws IOException {
    for (String sentence : sentences) {
      counter.tokens += Fixtures.countTokens(analyzer, sentence);
    }
  }
}
