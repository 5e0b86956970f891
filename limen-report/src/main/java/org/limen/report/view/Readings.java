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
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.Words;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.text.Text;

/** The tables of what else was placed beside the final thresholds. */
final class Readings {
  private static final List<String> COLUMNS = List.of("", "VT1", "VT2");

  private Readings() {}

  /** The other readers and the file's marks; absent if there are none. */
  static Optional<Table> others(Analysis analysis) {
    List<Table.Row> rows = new ArrayList<>();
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
                  Optional.ofNullable(marks.get(kind)).map(Readings::describe).orElse(Words.NONE)));
    }
    return table(rows);
  }

  /** The readings that were replaced or withdrawn; absent if there are none. */
  static Optional<Table> earlier(Analysis analysis) {
    return table(
        analysis.earlierReadings().stream()
            .map(
                earlier ->
                    row(
                        earlier.reading(),
                        earlier
                            .withdrawnAt()
                            .map(when -> ". Withdrawn on " + Words.moment(when))
                            .orElse(". Replaced")))
            .toList());
  }

  /** A threshold on every scale, in a line. */
  static String describe(Threshold threshold) {
    return threshold instanceof Threshold.Found found
        ? describe(new Mark(OptionalDouble.of(found.time()), found.values()))
        : Words.absence((Threshold.Absent) threshold);
  }

  private static String describe(Mark mark) {
    StringJoiner parts = new StringJoiner(" · ").setEmptyValue(Words.NONE);
    for (Channel channel : Words.SCALES) {
      if (mark.values().containsKey(channel)) {
        parts.add(Words.value(channel, mark.values()) + "\u00a0" + channel.unit());
      }
    }
    mark.time().ifPresent(time -> parts.add(Text.clock(time)));
    return parts.toString();
  }

  private static Optional<Table> table(List<Table.Row> rows) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(COLUMNS, rows));
  }

  private static Table.Row row(Reviewed reading, String fate) {
    String circumstances =
        "Confirmed on "
            + Words.moment(reading.confirmedAt())
            + (reading.blind() ? ", read blind" : "")
            + fate
            + (reading.recordingChanged() ? ". THE RECORDING HAS CHANGED SINCE" : "")
            + (reading.note().isEmpty() ? "" : ". Note: " + reading.note());
    return row(reading.reader(), circumstances, kind -> describe(reading.threshold(kind)));
  }

  private static Table.Row row(String heading, String aside, Function<ThresholdKind, String> cell) {
    return new Table.Row(heading, aside, Stream.of(ThresholdKind.values()).map(cell).toList());
  }
}
