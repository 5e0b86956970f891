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

/** What readers confirmed and what the file marks, beside Limen's estimate. */
final class Readings {
  private final List<Channel> scales;
  private final List<Table.Row> rows = new ArrayList<>();

  private Readings(Analysis analysis) {
    scales = Words.SCALES.stream().filter(analysis.workings().test().rows()::has).toList();
  }

  /** The table; absent if nobody but Limen has placed a threshold. */
  static Optional<Table> of(Analysis analysis) {
    Map<ThresholdKind, Mark> marks = analysis.marked();
    if (marks.isEmpty() && analysis.reviewed().isEmpty()) {
      return Optional.empty();
    }
    Readings table = new Readings(analysis);
    table.add("Limen's estimate", "", kind -> table.describe(analysis.threshold(kind)));
    for (Reviewed reading : analysis.reviewed()) {
      table.add(
          reading.reader(),
          circumstances(reading),
          kind -> table.describe(reading.threshold(kind)));
    }
    if (!marks.isEmpty()) {
      table.add(
          "Marked in the file",
          "By the cart or its operator",
          kind -> Optional.ofNullable(marks.get(kind)).map(table::describe).orElse(Words.NONE));
    }
    return Optional.of(new Table(List.of("", "VT1", "VT2"), table.rows));
  }

  private void add(String heading, String aside, Function<ThresholdKind, String> cell) {
    rows.add(new Table.Row(heading, aside, Stream.of(ThresholdKind.values()).map(cell).toList()));
  }

  private static String circumstances(Reviewed reading) {
    return "Confirmed "
        + reading.confirmedAt().replaceFirst("T.*", "")
        + (reading.blind() ? ", blind" : "")
        + (reading.recordingChanged() ? ". THE RECORDING HAS CHANGED SINCE" : "")
        + (reading.note().isEmpty() ? "" : ". Note: " + reading.note());
  }

  private String describe(Threshold threshold) {
    return threshold instanceof Threshold.Found found
        ? describe(new Mark(OptionalDouble.of(found.time()), found.values()))
        : Words.absence((Threshold.Absent) threshold);
  }

  private String describe(Mark mark) {
    StringJoiner parts = new StringJoiner(" · ").setEmptyValue(Words.NONE);
    for (Channel channel : scales) {
      if (mark.values().containsKey(channel)) {
        parts.add(Words.value(channel, mark.values()) + "\u00a0" + channel.unit());
      }
    }
    mark.time().ifPresent(time -> parts.add(Text.clock(time)));
    return parts.toString();
  }
}
