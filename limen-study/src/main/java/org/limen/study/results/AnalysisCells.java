package org.limen.study.results;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.analysis.Version;
import org.limen.io.details.Detail;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Recording;
import org.limen.recording.Remedy;
import org.limen.recording.TestDetails;
import org.limen.recording.ThresholdKind;
import org.limen.result.AppliedProfile;
import org.limen.result.Details;
import org.limen.result.Index;
import org.limen.result.MethodResult;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.study.table.ColumnNames;
import org.limen.study.table.NamedCells;
import org.limen.study.table.PaperTables;
import org.limen.text.Text;

/** Lays an analysis out as one row. */
final class AnalysisCells {
  /** The channels that every threshold shows; Limen's own estimate shows all. */
  static final Set<Channel> USUAL =
      Collections.unmodifiableSet(
          EnumSet.of(
              Channel.VO2,
              Channel.HR,
              Channel.POWER,
              Channel.SPEED,
              Channel.LACTATE,
              Channel.HCO3));

  private static final List<Channel> ALL = List.of(Channel.values());

  private final Analysis analysis;
  private final Function<Remedy, String> advice;
  private final NamedCells cells = new NamedCells();

  private AnalysisCells(Analysis analysis, Function<Remedy, String> advice) {
    this.advice = advice;
    this.analysis = analysis;
  }

  static NamedCells of(Analysis analysis, Function<Remedy, String> advice) {
    AnalysisCells row = new AnalysisCells(analysis, advice);
    row.signature();
    for (ThresholdKind kind : ThresholdKind.values()) {
      row.result(ColumnNames.FINAL, analysis.finalResult(), kind);
    }
    for (ThresholdKind kind : ThresholdKind.values()) {
      row.result("", analysis.suggestion(), kind);
    }
    row.cells.put(ColumnNames.BASIS, analysis.basis().key());
    analysis.profile().ifPresent(row::profile);
    ReviewCells.put(row.cells, analysis);
    analysis.marked().forEach(row::marked);
    row.summary(ColumnNames.FINAL, analysis.finalResult());
    row.phaseAndMass(ColumnNames.FINAL, analysis.finalResult());
    row.summary("", analysis.suggestion());
    analysis.methods().stream().filter(result -> result.missing().isEmpty()).forEach(row::method);
    row.provenance();
    return row.cells;
  }

  static void threshold(
      NamedCells cells, String prefix, Threshold threshold, Collection<Channel> channels) {
    cells.put(prefix + ColumnNames.STATUS, threshold.status());
    if (threshold instanceof Threshold.Found found) {
      cells.put(prefix + ColumnNames.TIME, found.time());
      cells.put(prefix, found.values(), channels);
    }
  }

  private void signature() {
    cells.put(ColumnNames.FINAL + "by", analysis.finalResult().by());
    analysis
        .finalResult()
        .reading()
        .ifPresent(
            reading -> {
              cells.put(ColumnNames.FINAL + "reader", reading.reader());
              cells.put(ColumnNames.FINAL + "confirmed_at", reading.confirmedAt());
              cells.put(ColumnNames.FINAL + "blind", reading.blind());
            });
    cells.put(ColumnNames.FINAL + "needs_choice", analysis.needsFinalChoice());
  }

  private void result(String owner, FinalResult result, ThresholdKind kind) {
    String prefix = ColumnNames.at(owner, kind, "");
    Threshold threshold = result.threshold(kind);
    threshold(cells, prefix, threshold, ALL);
    if (threshold instanceof Threshold.Found found) {
      found
          .intervals()
          .forEach(
              (channel, interval) -> {
                cells.put(prefix + "low_" + channel.key(), interval.low());
                cells.put(prefix + "high_" + channel.key(), interval.high());
              });

      cells.put(
          prefix + ColumnNames.SHARE_OF_PEAK, result.percentOfPeakVo2(found).orElse(Double.NaN));
      cells.put(prefix + "vo2_ml_kg_min", result.vo2PerKg(found.values()).orElse(Double.NaN));
    } else if (threshold instanceof Threshold.Absent absent) {
      cells.put(prefix + ColumnNames.REASON, analysis.reasonMessage(absent).text(advice));
    }
  }

  private void profile(AppliedProfile profile) {
    String shaped = Text.list(profile.shaped().stream().map(ThresholdKind::key).toList());
    cells.put(ColumnNames.PROFILE, profile.name());
    cells.put(ColumnNames.PROFILE_ID, profile.id());
    cells.put(ColumnNames.PROFILE_SHAPED, shaped.isEmpty() ? ColumnNames.NOTHING_SHAPED : shaped);
  }

  private void marked(ThresholdKind kind, Mark mark) {
    String prefix = ColumnNames.at(ColumnNames.MARKED, kind, "");
    cells.put(prefix + ColumnNames.TIME, mark.time().orElse(Double.NaN));
    cells.put(prefix, mark.values(), USUAL);
  }

  private void summary(String prefix, FinalResult result) {
    Summary summary = result.summary();
    cells.put(prefix + "rest_", summary.rest(), ALL);
    cells.put(prefix + "peak_", summary.peak(), ALL);
    cells.put(prefix + ColumnNames.AT_PEAK_VO2, summary.atPeakVo2(), ALL);
    summary.effort().ifPresent(effort -> cells.put(prefix + "maximal_effort", effort.isMaximal()));
    for (Index index : summary.indices()) {
      cells.put(prefix + index.key(), index.value());
    }
  }

  private void phaseAndMass(String prefix, FinalResult result) {
    result
        .phases()
        .incremental()
        .ifPresent(
            span -> {
              cells.put(prefix + "start_s", span.start());
              cells.put(prefix + "end_s", span.end());
            });
    cells.put(prefix + "mass_kg", result.mass().orElse(Double.NaN));
  }

  private void personAndTest(TestDetails details) {
    for (Detail part : Detail.values()) {
      String name = part.owner() + "_" + part.key();
      String text = part.text(details).orElse("");
      if (part.isNumber() && !text.isEmpty()) {
        cells.put(name, Double.parseDouble(text));
      } else {
        cells.put(name, text);
      }
    }
  }

  private void method(MethodResult result) {
    String prefix = ColumnNames.method(result.id());
    Set<Channel> channels = EnumSet.copyOf(USUAL);
    boolean inPaperTables = result.id().equals(PaperTables.METHOD);
    if (inPaperTables) {
      channels.addAll(PaperTables.CHANNELS);
    }
    for (ThresholdKind kind : result.method().gives()) {
      threshold(cells, ColumnNames.at(prefix, kind, ""), result.threshold(kind), channels);
      if (inPaperTables && result.threshold(kind) instanceof Threshold.Found found) {
        cells.put(
            ColumnNames.at(prefix, kind, ColumnNames.SHARE_OF_PEAK),
            analysis.percentOfPeakVo2(found).orElse(Double.NaN));
      }
    }
    details(prefix, result.details());
    cells.put(prefix + "warnings", String.join(" ", result.warnings()));
  }

  /** Lists have no fixed length and so no columns, but for the trilinear fit's nine slopes. */
  private void details(String prefix, Details details) {
    details
        .asMap()
        .forEach(
            (key, value) -> {
              // A method's own figure never takes the place of a threshold's column of the same
              // name.
              String name =
                  cells.asMap().containsKey(prefix + key)
                      ? prefix + "details_" + key
                      : prefix + key;
              if (value instanceof Number number) {
                cells.put(name, number.doubleValue());
              } else if (value instanceof Boolean yes) {
                cells.put(name, yes);
              } else if (value instanceof String text) {
                cells.put(name, text);
              } else if (value instanceof Details group) {
                details(name + "_", group);
              } else if (prefix.equals(PaperTables.SLOPES)) {
                double[] slopes = details.numbers(key);
                for (int i = 0; i < slopes.length; i++) {
                  cells.put(name + "_" + ColumnNames.SEGMENTS.get(i), slopes[i]);
                }
              }
            });
  }

  private void provenance() {
    Recording recording = analysis.recording();
    phaseAndMass("", analysis.suggestion());
    personAndTest(recording.details());
    cells.put(
        "assumptions",
        recording.assumptionMessages().stream()
            .map(each -> each.text(advice))
            .collect(Collectors.joining(" ")));
    cells.put("format", recording.source().format());
    cells.put("sha256", recording.source().sha256());
    cells.put(ColumnNames.VERSION, Version.number());
  }
}
