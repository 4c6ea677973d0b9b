package org.mongoliansearch.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.text.ParseException;
import java.util.concurrent.TimeUnit;
import org.mongoliansearch.lucene.MongolianConfig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The first load in a new JVM. Each fork also prints the heap that stays in use. */
@State(Scope.Benchmark)
@Fork(5)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Loading {
  @Param({"hunspell", "mongolian"})
  public String name;

  @Param("3")
  public int model;

  private Object loaded;
  private long before;

  private static long heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private MongolianConfig mongolian() {
    MongolianConfig config = Fixtures.learned(model);
    config.terms("ном мбаппегийнхнээс"); // The model loads at the first text, and the guesser at a new word.
    return config;
  }

  @Setup
  public void measureHeap() {
    before = heap();
  }

  @Benchmark
  public Object load() throws IOException, ParseException {
    loaded = name.equals("hunspell") ? Fixtures.hunspell() : mongolian();
    return loaded;
  }

  @TearDown
  public void reportHeap() throws IOException {
    System.out.printf("heap %.1f MB; ", (heap() - before) / 1e6);
    if (loaded instanceof MongolianConfig config) {
      Fixtures.lines("word-forms.txt").forEach(config::terms);
      System.out.printf("after filling the cache %.1f MB; ", (heap() - before) / 1e6);
    }
  }
}
