package org.limen.app.review.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.analysis.Analysis;
import org.limen.app.options.OptionAdvice;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.Reading;
import org.limen.io.review.TestFile;
import org.limen.io.review.TestReadings;
import org.limen.recording.Recording;
import org.limen.recording.Remedy;
import org.limen.recording.TestDetails;
import org.limen.recording.ThresholdKind;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.settings.Settings;
import org.limen.study.design.StudyFiles;
import org.limen.study.results.DoubtReasons;
import org.limen.study.results.TestResult;
import org.limen.text.Text;

/**
 * The little that the list and the table of results need of one test.
 *
 * @param sheet its sheet, in a workbook
 * @param result its row in the table of results
 * @param refusal why its file cannot be read; empty if it can
 * @param doubts why a reader should look at it first
 * @param reviewed what readers confirmed
 * @param finalReader whose reading is the result
 * @param ownThresholds those that the final reading placed without merely accepting the suggestion
 * @param joined the files that are joined to it
 * @param details whose test it is, and of which day
 */
record TestSummary(
    Optional<String> sheet,
    TestResult result,
    String refusal,
    List<String> doubts,
    List<Reviewed> reviewed,
    Optional<String> finalReader,
    List<ThresholdKind> ownThresholds,
    List<Path> joined,
    TestDetails details) {
  /** Analyses every test in a file. One bad file must not stop a folder, whatever is wrong. */
  static List<TestSummary> of(String name, ReviewFolder folder) {
    try {
      List<TestSummary> summaries = new ArrayList<>();
      TestFile file = folder.openIntact(name);
      for (Recording recording : ReviewFolder.testsIn(file)) {
        Analysis analysis = file.analyze(recording, Settings.withDefaults());
        summaries.add(
            new TestSummary(
                recording.source().sheet(),
                TestResult.of(name, analysis, Remedy::advice),
                "",
                DoubtReasons.of(analysis, Remedy::advice),
                analysis.reviewed(),
                analysis.finalResult().reading().map(Reviewed::reader),
                ownThresholds(file.readingsOf(recording)),
                recording.companions().stream()
                    .map(companion -> StudyFiles.absolute(Path.of(companion.source().file())))
                    .toList(),
                recording.details()));
      }
      return summaries;
    } catch (UnreadableFileException | RuntimeException | OutOfMemoryError problem) {
      String reason =
          problem instanceof UnreadableFileException refused
              ? refused.reason()
              : OptionAdvice.describe(problem);
      return List.of(
          new TestSummary(
              Optional.empty(),
              TestResult.failed(name, reason),
              reason,
              List.of(),
              List.of(),
              Optional.empty(),
              List.of(),
              List.of(),
              TestDetails.NONE));
    }
  }

  private static List<ThresholdKind> ownThresholds(TestReadings readings) {
    Optional<Reading> last = readings.finalReading().map(TestReadings.Entry::reading);
    return Stream.of(ThresholdKind.values())
        .filter(
            kind ->
                last.filter(
                        each ->
                            each.threshold(kind) instanceof Threshold.Found && !each.accepts(kind))
                    .isPresent())
        .toList();
  }

  /** Its line in the list. A blind reader learns nothing of Limen's doubts or others' readings. */
  Entry entry(String file, String reader, boolean blind, boolean edited) {
    BiFunction<String, String, Entry> entry =
        (status, note) ->
            new Entry(
                file,
                sheet.orElse(null),
                status,
                note,
                edited,
                details.id().orElse(""),
                details.date().map(Object::toString).orElse(""));
    if (!refusal.isEmpty()) {
      return entry.apply("unreadable", refusal);
    }
    List<Reviewed> visible =
        reviewed.stream()
            .filter(reading -> !blind || reading.reader().equalsIgnoreCase(reader.strip()))
            .toList();
    List<String> readers =
        visible.stream()
            .filter(reading -> !reading.recordingChanged())
            .map(Reviewed::reader)
            .toList();
    if (!readers.isEmpty()) {
      if (blind) {
        return entry.apply("confirmed", Text.list(readers));
      }
      return finalReader
          .map(name -> entry.apply("confirmed", name))
          .orElse(entry.apply("undecided", Text.list(readers)));
    }
    if (!visible.isEmpty()) {
      return entry.apply("changed", "The recording has changed since it was confirmed.");
    }
    if (blind) {
      return entry.apply("unread", "");
    }
    return entry.apply(doubts.isEmpty() ? "suggested" : "doubtful", String.join(" ", doubts));
  }

  /** A line in the list, as {@code review/types.js} describes it. */
  record Entry(
      String file,
      @Nullable String sheet,
      String status,
      String note,
      boolean edited,
      String id,
      String date) {}
}
