package org.limen.app.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.analysis.Version;
import org.limen.app.options.Problems;
import org.limen.io.Recordings;
import org.limen.io.companion.CompanionFile;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.review.Reviews;
import org.limen.io.review.TestFile;
import org.limen.io.study.DesignRow;
import org.limen.io.study.Fingerprint;
import org.limen.io.study.StudyFolder;
import org.limen.io.study.TestResult;
import org.limen.recording.Recording;
import org.limen.report.Report;
import org.limen.settings.Settings;

/**
 * Takes one item of a study from its file to its results and reports, unless they are there
 * already.
 */
final class FileJob {
  /**
   * What came of an item.
   *
   * @param item the item
   * @param tests a result for each of its tests, or one for its failure
   * @param resumed whether an earlier run had done the work
   * @param writeFailure why the study's folder could not be written, which ends the batch
   */
  record Outcome(
      StudyPlan.Item item,
      List<TestResult> tests,
      boolean resumed,
      Optional<IOException> writeFailure) {}

  private final StudyPlan.Item item;
  private final StudyFolder folder;
  private final Settings settings;
  private final ReadOptions options;
  private final DesignRow.Choices choices;
  private final String sheet;
  private final String program;

  FileJob(
      StudyPlan.Item item,
      StudyFolder folder,
      Settings settings,
      ReadOptions options,
      String program) {
    this.item = item;
    this.program = program;
    this.folder = folder;
    this.settings = settings;
    this.options = options;
    choices = item.design().map(DesignRow::choices).orElse(DesignRow.Choices.NONE);
    sheet = item.design().map(DesignRow::sheet).orElse("");
  }

  /** What tells this build of Limen from any other. */
  static String program() {
    return new Fingerprint()
        .add(Version.number())
        .addCode(Analyzer.class)
        .addCode(Recordings.class)
        .addCode(Report.class)
        .finish();
  }

  /** It never throws: one bad file must not end a batch. */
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
      return failed(refusal.reason());
    } catch (IOException problem) {
      return new Outcome(item, List.of(), false, Optional.of(problem));
    } catch (RuntimeException | OutOfMemoryError fault) {
      return failed(Problems.describe(fault));
    }
  }

  private Outcome failed(String reason) {
    boolean looksLikeDesign =
        item.design().isEmpty()
            && !item.unlisted()
            && item.name().toLowerCase(Locale.ROOT).contains("design");
    String hint = looksLikeDesign ? " If it is the design table, pass it with --design." : "";
    return new Outcome(
        item,
        List.of(TestResult.failed(item.name(), reason + hint).withSheet(sheet)),
        false,
        Optional.empty());
  }

  private boolean mustBeOneTest() {
    return item.design().map(DesignRow::isOfOneTest).orElse(false);
  }

  private String fingerprint(TestFile file) {
    Fingerprint fingerprint =
        new Fingerprint()
            .add(program)
            .addSettings(settings)
            .addOptions(file.options())
            .add(List.of(choices.mass(), choices.start(), choices.end(), mustBeOneTest()))
            .addFile(item.file())
            .addFile(Reviews.fileOf(item.file()));
    for (CompanionFile companion : file.companions()) {
      fingerprint
          .add(companion.file().getFileName())
          .add(companion.offset())
          .addFile(companion.file());
    }
    return fingerprint.finish();
  }

  private ReadOptions ownOptions() {
    ReadOptions own = sheet.isEmpty() ? options : options.withSheet(sheet);
    return choices.mass().isPresent() ? own.withMass(choices.mass().getAsDouble()) : own;
  }

  private List<Recording> read(TestFile file) throws UnreadableFileException {
    List<Recording> recordings = file.read();
    if (recordings.size() > 1 && mustBeOneTest()) {
      throw new UnreadableFileException(
          item.file(),
          "It holds "
              + recordings.size()
              + " tests. Give each a row in the design table, with a column 'sheet'.");
    }
    return recordings;
  }

  private Settings ownSettings() throws UnreadableFileException {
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
          item.file(), "The design's start_s or end_s does not fit --start or --end.");
    }
  }

  private TestResult analyze(TestFile file, Recording recording) throws IOException {
    Analysis analysis =
        file.withReviews(Analyzer.withDefaults().withSettings(ownSettings()).analyze(recording));
    TestResult result = TestResult.of(item.name(), analysis);
    return result.withReport(
        folder.writeReport(
            item.name(),
            result.sheet(),
            Report.html(List.of(analysis), "../" + StudyFolder.ASSETS)));
  }
}
