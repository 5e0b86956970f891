package org.limen.app.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.limen.app.options.AnalysisOptions;
import org.limen.app.options.Exit;
import org.limen.app.options.ReadingOptions;
import org.limen.app.parallel.InOrder;
import org.limen.io.input.ReadOptions;
import org.limen.io.output.AtomicFiles;
import org.limen.io.study.Results;
import org.limen.io.study.ResultsCsv;
import org.limen.io.study.ResultsXlsx;
import org.limen.io.study.StudyFolder;
import org.limen.io.study.TestResult;
import org.limen.report.Report;
import org.limen.report.study.StudyPage;
import org.limen.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Analyses a folder of tests into a study. */
@Command(
    name = "batch",
    description = "Analyse many tests into a study: a table of results, reports and a study page.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  limen batch exports --out study",
      "  limen batch exports --out study --design design.csv --control baseline"
    })
public final class BatchCommand implements Callable<Integer> {
  private static final int MAX_JOBS = 256;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A test, or a folder of tests with its subfolders.")
  private List<Path> paths;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The study's folder. A second run does only what is missing or changed.")
  private Path out;

  @Option(
      names = "--design",
      paramLabel = "TABLE",
      description =
          "A row a test: file, and any of subject, period, group, with, and references such as"
              + " vt1_vo2_ml_min.")
  private @Nullable Path design;

  @Option(
      names = "--control",
      paramLabel = "LEVEL",
      description = "The period that the others are held against (default: the design's first).")
  private @Nullable String control;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests at a time (default: one a core).")
  private int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());

  @Mixin private AnalysisOptions analysisOptions;
  @Mixin private ReadingOptions readingOptions;

  private final Results results = new Results();
  private final List<String> failures = new ArrayList<>();
  private int resumed;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new ParameterException(command.commandLine(), "--jobs takes 1 to " + MAX_JOBS + ".");
    }
    // This refuses an unknown method before anything is written.
    analysisOptions.toAnalyzer();
    Settings settings = analysisOptions.toSettings();
    ReadOptions options = readingOptions.toReadOptions();
    StudyPlan plan = StudyPlan.of(paths, Optional.ofNullable(design), out);
    if (control != null) {
      CompareCommand.requirePeriod(command, control, plan.periods());
    }
    try (StudyFolder folder = StudyFolder.open(out)) {
      Report.writeAssets(out.resolve(StudyFolder.ASSETS));
      StudyPage.writeAssets(out.resolve(StudyFolder.ASSETS));
      String program = FileJob.program();
      run(
          plan.items().stream()
              .map(item -> new FileJob(item, folder, settings, options, program))
              .toList());
      AtomicFiles.write(out.resolve(StudyFolder.CSV), stream -> ResultsCsv.write(results, stream));
      AtomicFiles.write(
          out.resolve(StudyFolder.XLSX), stream -> ResultsXlsx.write(results, stream));
      AtomicFiles.write(
          out.resolve(StudyFolder.PAGE),
          StudyPage.index(results, Optional.ofNullable(control), plan.notes()));
      folder.removeUnused();
    }
    tell(plan);
    return failures.isEmpty() ? Exit.OK : Exit.FILE;
  }

  private void run(List<FileJob> work) throws InterruptedException {
    try (Progress progress = new Progress(work.size())) {
      InOrder.process(
          work,
          jobs,
          FileJob::run,
          outcome -> {
            take(outcome);
            progress.step();
          });
    }
  }

  private void take(FileJob.Outcome outcome) {
    if (outcome.writeFailure().isPresent()) {
      throw new UncheckedIOException(outcome.writeFailure().get());
    }
    StudyPlan.Item item = outcome.item();
    for (TestResult test : outcome.tests()) {
      if (item.design().isPresent()) {
        results.add(test, item.design().get());
      } else {
        results.add(item.unlisted() ? test.withDoubt("It is not in the design table.") : test);
      }
      if (test.isFailed()) {
        failures.add(item.file() + ": " + test.reason());
      }
      resumed += outcome.resumed() ? 1 : 0;
    }
  }

  private void tell(StudyPlan plan) {
    PrintWriter err = command.commandLine().getErr();
    plan.notes().forEach(err::println);
    failures.forEach(err::println);
    err.println(
        "Tests: "
            + StudyPage.tally(results)
            + "."
            + (resumed > 0 ? " Unchanged since the last run: " + resumed + "." : ""));
    err.flush();
    command.commandLine().getOut().println(out.resolve(StudyFolder.PAGE));
  }
}
