package org.limen.app.analyze;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.limen.analysis.Analysis;
import org.limen.app.options.AnalysisOptions;
import org.limen.app.options.CompanionOption;
import org.limen.app.options.ExitCode;
import org.limen.app.options.PersonOptions;
import org.limen.app.options.ProfileOption;
import org.limen.app.options.ReadingOptions;
import org.limen.app.options.ReportFile;
import org.limen.app.options.UsageException;
import org.limen.io.companion.CompanionFile;
import org.limen.io.output.AtomicFiles;
import org.limen.report.Report;
import org.limen.study.batch.OrderedWorkers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the thresholds of each test. */
@Command(
    name = "analyze",
    description = "Find the thresholds of each test.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  limen analyze ramp.xlsx --report report.html",
      "  limen analyze ramp.xlsx --start 5:00 --end 17:00 --method v-slope",
      "  limen analyze ramp.xlsx --with ecg.edf --with lactate.csv@0",
      "  limen analyze tests/*.xlsx --json > results.jsonl"
    })
public final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file as the device wrote it.")
  private List<String> files;

  @Option(names = "--json", description = "Print one line of JSON a test, in the order given.")
  private boolean json;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Also write the report.")
  private @Nullable Path report;

  @Option(
      names = "--with",
      paramLabel = "FILE[@OFFSET]",
      description =
          "Another recording of the same test (ECG, oximeter, lactate), its clock shifted by OFFSET"
              + " seconds. Without an offset, the heart rates are matched.")
  private List<String> companions = new ArrayList<>();

  @Mixin private ProfileOption profileOption;
  @Mixin private AnalysisOptions analysisOptions;
  @Mixin private ReadingOptions readingOptions;
  @Mixin private PersonOptions.WithId personOptions;

  private final List<Analysis> reported = new ArrayList<>();

  /** A folder's profile is announced once, and not with each of its files. */
  private final Set<String> said = new HashSet<>();

  private int exit = ExitCode.OK;
  private boolean printed;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!companions.isEmpty() && files.size() > 1) {
      throw new UsageException(
          "--with joins recordings of one test, so give one FILE. For many tests, use 'limen batch"
              + " --design'.");
    }
    List<CompanionFile> joined = companions.stream().map(CompanionOption::parse).toList();
    ReportFile.refuseToOverwriteData(report);
    FileAnalyzer analyzer =
        new FileAnalyzer(
            analysisOptions.toSettings(),
            profileOption.toChoice(),
            personOptions.addTo(readingOptions.toReadOptions(), files.size() > 1),
            joined,
            json ? FileAnalyzer.Format.JSON : FileAnalyzer.Format.SUMMARY);
    int threads = Runtime.getRuntime().availableProcessors();
    new OrderedWorkers<>(threads, FileAnalyzer::bytes, analyzer::analyze, FileAnalyzer::failed)
        .process(files, this::print);
    if (report != null && !reported.isEmpty()) {
      AtomicFiles.write(report, Report.html(reported));
      command.commandLine().getErr().println("Wrote " + report);
    }
    return exit;
  }

  private void print(FileAnalyzer.Outcome outcome) {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    for (String text : outcome.texts()) {
      out.print(printed && !json ? "\n" + text : text);
      printed = true;
    }
    out.flush();
    for (String message : outcome.messages()) {
      if (said.add(message)) {
        err.println("limen: " + message);
        err.flush();
      }
    }
    if (outcome.analyses().isEmpty()) {
      exit = ExitCode.FILE;
    } else if (report != null) {
      reported.addAll(outcome.analyses());
    }
  }
}
