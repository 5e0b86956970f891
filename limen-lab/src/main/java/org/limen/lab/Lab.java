package org.limen.lab;

import org.limen.lab.bench.CommandBenchmark;
import org.limen.lab.bench.KernelBenchmarks;
import org.limen.lab.fitting.FitCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point of {@code limen-lab/lab}. */
@Command(
    name = "lab",
    description = "Benchmarks, and the fitting of the model that ships.",
    subcommands = {CommandBenchmark.class, KernelBenchmarks.class, FitCommand.class})
public final class Lab {
  @SuppressWarnings("unused") // picocli reads it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  private Lab() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Lab()).execute(args));
  }
}
