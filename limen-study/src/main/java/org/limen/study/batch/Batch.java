package org.limen.study.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.limen.analysis.Analyzer;
import org.limen.analysis.Version;
import org.limen.io.Recordings;
import org.limen.io.input.ReadOptions;
import org.limen.io.output.AtomicFiles;
import org.limen.io.profile.ProfileChoice;
import org.limen.recording.Remedy;
import org.limen.report.Report;
import org.limen.settings.Settings;
import org.limen.study.design.StudyOutputs;
import org.limen.study.folder.Fingerprint;
import org.limen.study.folder.StudyFolder;
import org.limen.study.page.StudyPage;
import org.limen.study.results.ResultsCsv;
import org.limen.study.results.ResultsTable;
import org.limen.study.results.ResultsXlsx;

/**
 * Analyses many tests into a study's folder.
 *
 * @param settings for every test, apart from what its row in the design says
 * @param options how every file is read
 * @param profiles which profile shapes the suggestions
 * @param threads how many files are worked on at a time
 * @param advice the caller's words for a remedy, which go into the table of results
 * @param reports writes each test's report
 */
public record Batch(
    Settings settings,
    ReadOptions options,
    ProfileChoice profiles,
    int threads,
    Function<Remedy, String> advice,
    StudyReports reports) {
  /**
   * What came of a batch.
   *
   * @param results a row for each test
   * @param notes what the researcher should know about the folder and the design
   * @param failures each file that failed, with the reason
   * @param resumed how many tests an earlier run had done
   */
  public record Outcome(
      ResultsTable results, List<String> notes, List<String> failures, int resumed) {}

  /**
   * Does what is missing or changed, and writes the table of results and the study page.
   *
   * @param control the period that the others are held against; the first if none is given
   * @param fileDone runs after each of the plan's items
   */
  public Outcome run(StudyPlan plan, Path out, Optional<String> control, Runnable fileDone)
      throws IOException, InterruptedException {
    try (StudyFolder folder = StudyFolder.open(out)) {
      Report.writeAssets(out.resolve(StudyOutputs.ASSETS));
      StudyPage.writeAssets(out.resolve(StudyOutputs.ASSETS));
      Outcome outcome = analyze(plan, folder, fileDone);
      ResultsTable results = outcome.results();
      AtomicFiles.write(out.resolve(StudyOutputs.CSV), stream -> ResultsCsv.write(results, stream));
      AtomicFiles.write(
          out.resolve(StudyOutputs.XLSX), stream -> ResultsXlsx.write(results, stream));
      AtomicFiles.write(
          out.resolve(StudyOutputs.PAGE), StudyPage.index(results, control, outcome.notes()));
      folder.removeUnused();
      return outcome;
    }
  }

  private Outcome analyze(StudyPlan plan, StudyFolder folder, Runnable fileDone)
      throws InterruptedException {
    String program =
        new Fingerprint()
            .add(Version.number())
            .addCode(Analyzer.class)
            .addCode(Recordings.class)
            .addCode(Report.class)
            .addCode(Batch.class)
            .add(reports.stamp())
            .finish();
    ResultsTable results = new ResultsTable();
    List<String> failures = new ArrayList<>();
    AtomicInteger resumed = new AtomicInteger();
    List<FileJob> jobs =
        plan.items().stream().map(item -> new FileJob(item, folder, this, program)).toList();
    new OrderedWorkers<>(threads, FileJob::bytes, FileJob::run, FileJob::failed)
        .process(
            jobs,
            done -> {
              done.addTo(results);
              failures.addAll(done.failures());
              resumed.addAndGet(done.resumed() ? done.tests().size() : 0);
              fileDone.run();
            });
    return new Outcome(
        results,
        plan.notes().stream().map(note -> note.text(advice)).toList(),
        failures,
        resumed.get());
  }
}
