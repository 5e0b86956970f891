package org.limen.study.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.EarlierReading;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.study.table.ColumnNames;
import org.limen.study.table.NamedCells;
import org.limen.text.Text;

/** The columns of what readers confirmed. A reading of a file that has since changed has none. */
final class ReviewCells {
  private ReviewCells() {}

  static void put(NamedCells cells, Analysis analysis) {
    List<Reviewed> all = analysis.reviewed();
    List<Reviewed> current =
        all.stream()
            .filter(reading -> !reading.recordingChanged())
            .sorted(Comparator.comparing(Reviewed::reader))
            .toList();
    cells.put(ColumnNames.REVIEWED + "by", names(current));
    cells.put(
        ColumnNames.REVIEWED + "before_change_by",
        names(all.stream().filter(Reviewed::recordingChanged).toList()));
    if (current.isEmpty()) {
      return;
    }
    cells.put(
        ColumnNames.REVIEWED + "not_blind",
        (double) current.stream().filter(reading -> !reading.blind()).count());
    means(cells, ColumnNames.REVIEWED, current);
    Map<String, Reviewed> blind = new LinkedHashMap<>();
    for (Reviewed reading : current) {
      String prefix =
          ColumnNames.READER + NamedCells.slug(reading.reader()).replaceFirst("^reader_", "") + "_";
      while (!cells.text(prefix + "name").isEmpty()) {
        prefix += "2_";
      }
      cells.put(prefix + "name", reading.reader());
      cells.put(prefix + "blind", reading.blind());
      thresholds(cells, prefix, reading);
      cells.put(prefix + "note", reading.note());
      String twin = ColumnNames.BLIND + prefix;
      lastBlind(analysis, reading).ifPresent(found -> blind.put(twin, found));
    }
    if (!blind.isEmpty()) {
      means(cells, ColumnNames.BLIND + ColumnNames.REVIEWED, List.copyOf(blind.values()));
    }
    blind.forEach((prefix, reading) -> thresholds(cells, prefix, reading));
    analysis
        .finalResult()
        .reading()
        .flatMap(reading -> lastBlind(analysis, reading))
        .ifPresent(reading -> thresholds(cells, ColumnNames.BLIND + ColumnNames.FINAL, reading));
  }

  /** A reader's last blind reading, which counts even if they moved a threshold afterwards. */
  private static Optional<Reviewed> lastBlind(Analysis analysis, Reviewed latest) {
    Stream<Reviewed> earlier =
        analysis.earlierReadings().stream()
            .filter(each -> each.withdrawnAt().isEmpty())
            .map(EarlierReading::reading)
            .filter(each -> each.reader().equalsIgnoreCase(latest.reader()));
    return Stream.concat(earlier, Stream.of(latest))
        .filter(reading -> reading.blind() && !reading.recordingChanged())
        .reduce((first, second) -> second);
  }

  private static void thresholds(NamedCells cells, String prefix, Reviewed reading) {
    for (ThresholdKind kind : ThresholdKind.values()) {
      AnalysisCells.threshold(
          cells, ColumnNames.at(prefix, kind, ""), reading.threshold(kind), AnalysisCells.USUAL);
    }
  }

  private static void means(NamedCells cells, String prefix, List<Reviewed> readings) {
    cells.put(prefix + "readers", readings.size());
    for (ThresholdKind kind : ThresholdKind.values()) {
      mean(
          cells,
          ColumnNames.at(prefix, kind, ""),
          readings.stream().map(reading -> reading.threshold(kind)).toList());
    }
  }

  /** The mean of the readers who found the threshold, as Beaver 1986 takes it. */
  private static void mean(NamedCells cells, String prefix, List<Threshold> thresholds) {
    List<Threshold.Found> found =
        thresholds.stream()
            .filter(Threshold.Found.class::isInstance)
            .map(Threshold.Found.class::cast)
            .toList();
    boolean unanimous = thresholds.stream().map(Threshold::status).distinct().count() == 1;
    cells.put(prefix + ColumnNames.STATUS, unanimous ? thresholds.get(0).status() : "disputed");
    cells.put(prefix + "found_by", found.size());
    cells.put(
        prefix + ColumnNames.TIME,
        ArrayMath.mean(found.stream().mapToDouble(Threshold.Found::time).toArray()));
    for (Channel channel : AnalysisCells.USUAL) {
      cells.put(
          prefix + channel.key(),
          ArrayMath.mean(
              found.stream()
                  .filter(one -> one.has(channel))
                  .mapToDouble(one -> one.value(channel))
                  .toArray()));
    }
  }

  private static String names(List<Reviewed> readings) {
    return Text.list(readings.stream().map(Reviewed::reader).toList());
  }
}
