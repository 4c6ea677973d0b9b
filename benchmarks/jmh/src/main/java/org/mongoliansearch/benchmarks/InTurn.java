package org.mongoliansearch.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;

/** {@link RunningText} for a busy machine: both analyzers run in turn, timed by the thread's processor time. */
public final class InTurn {
  private static final int WARM_UP = 60;
  private static final int ROUNDS = 101;

  private InTurn() {}

  /** Takes the model's version. */
  public static void main(String[] args) throws IOException {
    int model = Integer.parseInt(args[0]);
    RunningText standard = benchmark("standard", model);
    RunningText mongolian = benchmark("mongolian", model);
    double[] ours = new double[WARM_UP + ROUNDS];
    double[] theirs = new double[ours.length];
    for (int round = 0; round < ours.length; round++) {
      theirs[round] = rate(standard);
      ours[round] = rate(mongolian);
    }
    System.out.printf(
        "million tokens a second: %.1f, StandardAnalyzer %.1f, ratio %.0f%%%n",
        median(ours), median(theirs), 100 * median(ours) / median(theirs));
  }

  private static RunningText benchmark(String name, int model) throws IOException {
    RunningText benchmark = new RunningText();
    benchmark.name = name;
    benchmark.model = model;
    benchmark.load();
    return benchmark;
  }

  /** Tokens a microsecond, in one pass over the text. */
  private static double rate(RunningText benchmark) throws IOException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    RunningText.Counter counter = new RunningText.Counter();
    long start = threads.getCurrentThreadCpuTime();
    benchmark.analyze(counter);
    return 1e3 * counter.tokens / (threads.getCurrentThreadCpuTime() - start);
  }

  private static double median(double[] rates) {
    return Arrays.stream(rates).skip(WARM_UP).sorted().toArray()[ROUNDS / 2];
  }
}
