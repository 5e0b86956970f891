package org.limen.app.analyze;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.app.options.OptionAdvice;
import org.limen.app.options.ProfileOption;
import org.limen.app.terminal.TerminalText;
import org.limen.io.companion.CompanionFile;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.json.AnalysisJson;
import org.limen.io.profile.ProfileChoice;
import org.limen.io.review.TestFile;
import org.limen.recording.Recording;
import org.limen.settings.Settings;

/** Takes one file from its name to the text that is printed for it. */
record FileAnalyzer(
    Settings settings,
    ProfileChoice profiles,
    ReadOptions options,
    List<CompanionFile> companions,
    Format format) {
  enum Format {
    SUMMARY,
    JSON
  }

  /**
   * What became of a file.
   *
   * @param analyses one a test; none if the file could not be read
   * @param texts for standard output, one a test
   * @param messages for standard error
   */
  record Outcome(List<Analysis> analyses, List<String> texts, List<String> messages) {}

  Outcome analyze(String name) {
    try {
      return analyzeTests(Path.of(name));
    } catch (UnreadableFileException refusal) {
      return new Outcome(List.of(), List.of(), List.of(OptionAdvice.describe(refusal)));
    }
  }

  static long bytes(String name) {
    return new File(name).length();
  }

  static Outcome failed(String name, Throwable fault) {
    return new Outcome(List.of(), List.of(), List.of(name + ": " + OptionAdvice.describe(fault)));
  }

  private Outcome analyzeTests(Path path) throws UnreadableFileException {
    Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    TestFile file = TestFile.of(path, options, companions, profiles);
    ProfileOption.origin(file.profile()).ifPresent(outcome.messages()::add);
    file.reviewProblem()
        .ifPresent(damaged -> outcome.messages().add(OptionAdvice.describe(damaged)));
    for (Recording recording : file.read()) {
      Analysis analysis = file.analyze(recording, settings);
      outcome.analyses().add(analysis);
      outcome
          .texts()
          .add(
              format == Format.JSON
                  ? AnalysisJson.line(analysis, OptionAdvice::of) + "\n"
                  : TerminalSummary.of(analysis, TerminalText.Colour.current()));
    }
    return outcome;
  }
}
