package org.limen.study.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limen.analysis.Analysis;
import org.limen.plot.Series;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Remedy;
import org.limen.recording.Rows;
import org.limen.study.table.ColumnNames;
import org.limen.study.table.NamedCells;

/** What a study keeps of one test: its row, and what is drawn of it. Immutable and small. */
public final class TestResult {
  /** The status of a test that could not be analysed. */
  public static final String FAILED = "failed";

  /** The status of a test that should be looked at first. */
  public static final String DOUBTFUL = "doubtful";

  public static final List<Channel> DRAWN = List.of(Channel.VO2, Channel.VCO2, Channel.VE);
  private static final double DRAWN_SECONDS = 30;

  public final NamedCells cells;
  public final Rows course;

  /** The points of {@link KeptPoints}, by their names. */
  public final Map<String, Series> points;

  public TestResult(NamedCells cells, Rows course) {
    this(cells, course, Map.of());
  }

  public TestResult(NamedCells cells, Rows course, Map<String, Series> points) {
    this.points = Map.copyOf(points);
    this.cells = cells;
    this.course = course;
  }

  /** The result of an analysis, with what readers confirmed, under its file's name in the study. */
  public static TestResult of(String file, Analysis analysis, Function<Remedy, String> advice) {
    NamedCells cells = new NamedCells();
    cells.put(ColumnNames.FILE, file);
    cells.put(ColumnNames.SHEET, analysis.recording().source().sheet().orElse(""));
    List<String> doubts = DoubtReasons.of(analysis, advice);
    cells.put(ColumnNames.STATUS, doubts.isEmpty() ? "ok" : DOUBTFUL);
    cells.put(ColumnNames.REASON, String.join(" ", doubts));
    cells.putAll(AnalysisCells.of(analysis, advice));
    return new TestResult(cells, course(analysis), KeptPoints.of(analysis));
  }

  /** The row of a file that could not be analysed. */
  public static TestResult failed(String file, String reason) {
    NamedCells cells = new NamedCells();
    cells.put(ColumnNames.FILE, file);
    cells.put(ColumnNames.STATUS, FAILED);
    cells.put(ColumnNames.REASON, reason);
    return new TestResult(cells, Rows.at());
  }

  /** A copy that names its sheet. */
  public TestResult withSheet(String sheet) {
    return with(ColumnNames.SHEET, sheet);
  }

  /** A copy with the address of its report, relative to the study page. */
  public TestResult withReport(String address) {
    return with(ColumnNames.REPORT, address);
  }

  /** A copy with one more doubt. */
  public TestResult withDoubt(String sentence) {
    return isFailed()
        ? this
        : with(ColumnNames.STATUS, DOUBTFUL)
            .with(ColumnNames.REASON, (sentence + " " + reason()).strip());
  }

  /** Whether the test could not be analysed. */
  public boolean isFailed() {
    return cells.text(ColumnNames.STATUS).equals(FAILED);
  }

  /** Why it failed or is doubtful; empty otherwise. */
  public String reason() {
    return cells.text(ColumnNames.REASON);
  }

  /** Its sheet; empty outside a workbook. */
  public String sheet() {
    return cells.text(ColumnNames.SHEET);
  }

  /** The address of its report; empty without one. */
  public String report() {
    return cells.text(ColumnNames.REPORT);
  }

  private TestResult with(String name, String text) {
    NamedCells changed = new NamedCells();
    changed.putAll(cells);
    changed.put(name, text);
    return new TestResult(changed, course, points);
  }

  private static Rows course(Analysis analysis) {
    Rows rows =
        analysis
            .workings()
            .finalTest()
            .incremental()
            .complete(Channel.VO2, Channel.VCO2, Channel.VE);
    if (rows.size() == 0) {
      return Rows.at();
    }
    Rows means = TimeAverages.over(rows, DRAWN_SECONDS, rows.time(0));
    Rows course = Rows.at(Arrays.stream(means.times()).map(Math::rint).toArray());
    for (Channel channel : DRAWN) {
      double scale = channel == Channel.VE ? 10 : 1;
      course =
          course.with(
              channel,
              Arrays.stream(means.column(channel))
                  .map(value -> Math.rint(scale * value) / scale)
                  .toArray());
    }
    return course;
  }
}
