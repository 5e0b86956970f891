package org.limen.lab.bench;

import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs the JMH benchmarks. */
@Command(
    name = "kernels",
    description = "Time the kernels with JMH, at the usual length and at ten times that.")
public final class KernelBenchmarks implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATTERN",
      arity = "0..1",
      description = "Only the benchmarks that match.")
  private String pattern = Kernels.class.getSimpleName();

  @Override
  public Integer call() throws RunnerException {
    new Runner(new OptionsBuilder().include(pattern).shouldFailOnError(true).build()).run();
    return 0;
  }
}
