package org.limen.app.analyze;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.limen.analysis.Analyzer;
import org.limen.app.options.AnalysisOptions;
import org.limen.app.options.Exit;
import org.limen.app.options.ReadingOptions;
import org.limen.io.Recordings;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.json.AnalysisJson;
import org.limen.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Finds the thresholds of each test. */
@Command(name = "analyze", description = "Find the thresholds of each test.")
public final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file as the device wrote it.")
  private List<Path> files;

  @Option(names = "--json", description = "Print one line of JSON a test.")
  private boolean json;

  @Mixin private AnalysisOptions analysisOptions;
  @Mixin private ReadingOptions readingOptions;

  @Override
  public Integer call() throws IOException {
    Analyzer analyzer = analysisOptions.toAnalyzer();
    int exit = Exit.OK;
    for (Path file : files) {
      try {
        for (Recording recording : Recordings.readAll(file, readingOptions.toReadOptions())) {
          command.commandLine().getOut().println(AnalysisJson.line(analyzer.analyze(recording)));
        }
      } catch (UnreadableFileException refusal) {
        command.commandLine().getErr().println(refusal.getMessage());
        exit = Exit.FILE;
      }
    }
    return exit;
  }
}
