package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.text.Text;

/** The tables of what else was placed beside the final thresholds. */
final class ReadingTables {
  private static final List<String> COLUMNS = List.of("", "VT1", "VT2");

  private ReadingTables() {}

  /** The other readers and the file's marks; absent if there are none. */
  static Optional<TableView> others(Analysis analysis) {
    List<TableView.Row> rows = new ArrayList<>();
    for (Reviewed reading : analysis.reviewed()) {
      if (!analysis.finalResult().reading().equals(Optional.of(reading))) {
        rows.add(row(reading, ""));
      }
    }
    Map<ThresholdKind, Mark> marks = analysis.marked();
    if (!marks.isEmpty()) {
      rows.add(
          row(
              "Marked in the file",
              "By the cart or its operator",
              kind ->
                  Optional.ofNullable(marks.get(kind))
                      .map(ReadingTables::describe)
                      .orElse(ReportText.NONE)));
    }
    return table(rows);
  }

  /** The readings that were replaced or withdrawn; absent if there are none. */
  static Optional<TableView> earlier(Analysis analysis) {
    return table(
        analysis.earlierReadings().stream()
            .map(
                earlier ->
                    row(
                        earlier.reading(),
                        earlier
                            .withdrawnAt()
                            .map(when -> ". Withdrawn on " + ReportText.moment(when))
                            .orElse(". Replaced")))
            .toList());
  }

  /** A threshold on every scale, in a line. */
  static String describe(Threshold threshold) {
    return threshold instanceof Threshold.Found found
        ? describe(new Mark(OptionalDouble.of(found.time()), found.values()))
        : ReportText.absence((Threshold.Absent) threshold);
  }

  private static String describe(Mark mark) {
    StringJoiner parts = new StringJoiner(" · ").setEmptyValue(ReportText.NONE);
    for (Channel channel : PreparedTest.SCALES) {
      if (mark.values().containsKey(channel)) {
        parts.add(ReportText.value(channel, mark.values()) + "\u00a0" + channel.unit());
      }
    }
    mark.time().ifPresent(time -> parts.add(Text.clock(time)));
    return parts.toString();
  }

  private static Optional<TableView> table(List<TableView.Row> rows) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(new TableView(COLUMNS, rows));
  }

  private static TableView.Row row(Reviewed reading, String fate) {
    String circumstances =
        "Confirmed on "
            + ReportText.moment(reading.confirmedAt())
            + (reading.blind() ? ", read blind" : "")
            + fate
            + (reading.recordingChanged() ? ". THE RECORDING HAS CHANGED SINCE" : "")
            + (reading.note().isEmpty() ? "" : ". Note: " + reading.note());
    return row(reading.reader(), circumstances, kind -> describe(reading.threshold(kind)));
  }

  private static TableView.Row row(
      String heading, String aside, Function<ThresholdKind, String> cell) {
    return new TableView.Row(heading, aside, Stream.of(ThresholdKind.values()).map(cell).toList());
  }
}
