package org.limen.study.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.io.companion.CompanionFile;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.message.FailureText;
import org.limen.io.review.ReviewFile;
import org.limen.io.review.TestFile;
import org.limen.io.table.TestTables;
import org.limen.recording.Message;
import org.limen.recording.Recording;
import org.limen.recording.Remedy;
import org.limen.recording.Source;
import org.limen.report.Report;
import org.limen.settings.Settings;
import org.limen.study.design.DesignRow;
import org.limen.study.design.StudyOutputs;
import org.limen.study.folder.Fingerprint;
import org.limen.study.folder.StudyFolder;
import org.limen.study.results.ResultsTable;
import org.limen.study.results.TestResult;

/**
 * Takes one item of a study from its file to its results and reports, unless they are there
 * already.
 */
public final class FileJob {
  /**
   * What came of an item.
   *
   * @param item the item
   * @param tests a result for each of its tests, or one for its failure
   * @param resumed whether an earlier run had done the work
   * @param writeFailure why the study's folder could not be written, which ends the batch
   */
  public record Outcome(
      StudyPlan.Item item,
      List<TestResult> tests,
      boolean resumed,
      Optional<IOException> writeFailure) {
    void addTo(ResultsTable results) {
      if (writeFailure.isPresent()) {
        throw new UncheckedIOException(writeFailure.get());
      }
      for (TestResult test : tests) {
        if (item.design().isPresent()) {
          results.add(test, item.design().get());
        } else {
          results.add(item.unlisted() ? test.withDoubt("It is not in the design table.") : test);
        }
      }
    }

    List<String> failures() {
      return tests.stream()
          .filter(TestResult::isFailed)
          .map(test -> item.file() + ": " + test.reason())
          .toList();
    }
  }

  private final StudyPlan.Item item;
  private final StudyFolder folder;
  private final Batch batch;
  private final DesignRow.Choices choices;
  private final String sheet;
  private final String program;

  FileJob(StudyPlan.Item item, StudyFolder folder, Batch batch, String program) {
    this.item = item;
    this.program = program;
    this.folder = folder;
    this.batch = batch;
    choices = item.design().map(DesignRow::choices).orElse(DesignRow.Choices.NONE);
    sheet = item.design().map(DesignRow::sheet).orElse("");
  }

  Outcome run() {
    String key = sheet.isEmpty() ? item.name() : item.name() + "/" + sheet;
    try {
      TestFile file = TestFile.of(item.file(), ownOptions(), choices.companions());
      String fingerprint = fingerprint(file);
      Optional<List<TestResult>> saved = folder.resume(key, fingerprint);
      if (saved.isPresent()) {
        return new Outcome(item, saved.get(), true, Optional.empty());
      }
      folder.forget(key);
      List<TestResult> tests = new ArrayList<>();
      for (Recording recording : read(file)) {
        tests.add(analyze(file, recording));
      }
      folder.remember(key, fingerprint, tests);
      return new Outcome(item, tests, false, Optional.empty());
    } catch (UnreadableFileException refusal) {
      return failed(refusal.reasonMessage());
    } catch (IOException problem) {
      return new Outcome(item, List.of(), false, Optional.of(problem));
    }
  }

  long bytes() {
    return item.file().toFile().length();
  }

  Outcome failed(Throwable fault) {
    return failed(FailureText.of(fault));
  }

  private Outcome failed(Message reason) {
    boolean looksLikeDesign =
        item.design().isEmpty()
            && !item.unlisted()
            && item.name().toLowerCase(Locale.ROOT).contains("design");
    String hint =
        looksLikeDesign
            ? Message.of(" If it is the design table,", Remedy.Kind.DESIGN_TABLE)
                .text(batch.advice())
            : "";
    return new Outcome(
        item,
        List.of(
            TestResult.failed(item.name(), reason.text(batch.advice()) + hint).withSheet(sheet)),
        false,
        Optional.empty());
  }

  private boolean mustBeOneTest() {
    return item.design().map(DesignRow::isOfOneTest).orElse(false);
  }

  private boolean isOfOnePerson() {
    return choices.mass().isPresent()
        || item.design().filter(row -> !row.subject().isEmpty()).isPresent();
  }

  private String fingerprint(TestFile file) {
    Fingerprint fingerprint =
        new Fingerprint()
            .add(program)
            .addSettings(batch.settings())
            .addOptions(file.options())
            .add(
                List.of(
                    choices.mass(),
                    choices.start(),
                    choices.end(),
                    mustBeOneTest(),
                    isOfOnePerson()))
            .addFile(item.file())
            .addFile(ReviewFile.fileOf(item.file()));
    for (CompanionFile companion : file.companions()) {
      fingerprint
          .add(companion.file().getFileName())
          .add(companion.offset())
          .addFile(companion.file());
    }
    return fingerprint.finish();
  }

  private ReadOptions ownOptions() {
    ReadOptions own = sheet.isEmpty() ? batch.options() : batch.options().withSheet(sheet);
    return choices.mass().isPresent() ? own.withMass(choices.mass().getAsDouble()) : own;
  }

  private List<Recording> read(TestFile file) throws UnreadableFileException {
    List<Recording> recordings = file.read();
    // The sheets of a workbook may be one person's, but the tests of one sheet are likely several
    // people's.
    boolean shared =
        recordings.stream().anyMatch(test -> test.source().part() != Source.Part.WHOLE);
    if (recordings.size() > 1
        && (mustBeOneTest() || (shared && sheet.isEmpty() && isOfOnePerson()))) {
      List<String> names =
          recordings.stream().map(test -> test.source().sheet().orElse("")).toList();
      throw new UnreadableFileException(
          item.file(),
          "It holds "
              + recordings.size()
              + " tests. Give each a row in the design table, with a column 'sheet'. Their names are "
              + TestTables.listed(names)
              + ".");
    }
    return recordings;
  }

  private Settings ownSettings() throws UnreadableFileException {
    Settings settings = batch.settings();
    try {
      Settings own =
          Settings.withDefaults()
              .withMethods(settings.methods())
              .withAveraging(settings.averaging())
              .withPreparation(settings.preparation());
      OptionalDouble start = choices.start().isPresent() ? choices.start() : settings.start();
      OptionalDouble end = choices.end().isPresent() ? choices.end() : settings.end();
      own = start.isPresent() ? own.withStart(start.getAsDouble()) : own;
      return end.isPresent() ? own.withEnd(end.getAsDouble()) : own;
    } catch (IllegalArgumentException crossed) {
      throw new UnreadableFileException(
          item.file(),
          "The design's start_s or end_s does not fit the limits given for all tests.");
    }
  }

  private TestResult analyze(TestFile file, Recording recording) throws IOException {
    Analysis analysis =
        file.withReviews(Analyzer.withDefaults().withSettings(ownSettings()).analyze(recording));
    TestResult result = TestResult.of(item.name(), analysis, batch.advice());
    return result.withReport(
        folder.writeReport(
            item.name(),
            result.sheet(),
            Report.html(List.of(analysis), "../" + StudyOutputs.ASSETS)));
  }
}
