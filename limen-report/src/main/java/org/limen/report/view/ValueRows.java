package org.limen.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.limen.analysis.FinalResult;
import org.limen.prepare.GasRatios;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.report.words.ThresholdText;
import org.limen.result.Index;

/**
 * Builds a table with a column for rest, each threshold and the peak. A row that would be empty is
 * left out.
 */
public final class ValueRows {
  private static final String PEAK = "Peak";

  private final FinalResult result;
  private final Map<String, Map<Channel, Double>> columns = new LinkedHashMap<>();
  private final List<TableView.Row> rows = new ArrayList<>();

  /** Starts a table of a result. */
  public ValueRows(FinalResult result, ThresholdText text) {
    this.result = result;
    columns.put("Rest", result.summary().rest());
    for (ThresholdKind kind : ThresholdKind.values()) {
      columns.put(text.name(kind), result.valuesAt(kind));
    }
    columns.put(PEAK, result.summary().peak());
  }

  /** Adds the column of the 30 s in which VO2 is highest, before any row. */
  ValueRows withAtPeakVo2() {
    if (!result.summary().atPeakVo2().isEmpty()) {
      columns.put("At peak VO2", result.summary().atPeakVo2());
    }
    return this;
  }

  /** Adds a row for each channel. */
  public ValueRows channels(Channel... channels) {
    for (Channel channel : channels) {
      row(
          ReportText.heading(channel),
          cells(values -> values.getOrDefault(channel, Double.NaN), ReportText.decimals(channel)));
    }
    return this;
  }

  /** Adds VO2 for body mass. */
  public ValueRows vo2PerKg() {
    return row("VO2 (ml/kg/min)", cells(values -> result.vo2PerKg(values).orElse(Double.NaN), 1));
  }

  /** Adds a channel in percent of a predicted peak, if there is one. At rest that tells nothing. */
  public ValueRows percentOf(String heading, Channel channel, OptionalDouble predicted) {
    List<String> cells =
        new ArrayList<>(
            cells(
                values ->
                    100 * values.getOrDefault(channel, Double.NaN) / predicted.orElse(Double.NaN),
                0));
    cells.set(0, ReportText.NONE);
    return row(heading, cells);
  }

  /** Adds the exchange ratio. */
  public ValueRows rer() {
    return ratio("RER", Channel.VCO2, Channel.VO2, 2, index("peak_rer"));
  }

  /** Adds VO2 for each heartbeat. */
  public ValueRows o2Pulse() {
    return ratio("O2 pulse (ml/beat)", Channel.VO2, Channel.HR, 1, index("peak_o2_pulse_ml"));
  }

  /**
   * Adds the litres of air for a litre of a gas. At peak it is that of the 30 s in which VO2 is
   * highest.
   */
  public ValueRows equivalent(Channel gas) {
    return ratio(
        "VE/" + gas.label(),
        Channel.VE,
        gas,
        1,
        ratio(result.summary().atPeakVo2(), Channel.VE, gas));
  }

  /** Adds a row of ready words, one for each column. */
  public ValueRows row(String heading, List<String> cells) {
    if (!cells.stream().allMatch(ReportText.NONE::equals)) {
      rows.add(new TableView.Row(heading, "", cells));
    }
    return this;
  }

  /** The table so far. */
  public TableView table() {
    return new TableView(Stream.concat(Stream.of(""), columns.keySet().stream()).toList(), rows);
  }

  private List<String> cells(ToDoubleFunction<Map<Channel, Double>> value, int decimals) {
    return columns.values().stream()
        .map(values -> ReportText.number(value.applyAsDouble(values), decimals))
        .toList();
  }

  /** The peaks of two channels need not fall together, so their ratio is given apart. */
  private ValueRows ratio(
      String heading, Channel above, Channel below, int decimals, double atPeak) {
    List<String> cells = new ArrayList<>();
    columns.forEach(
        (column, values) ->
            cells.add(
                ReportText.number(
                    column.equals(PEAK) ? atPeak : ratio(values, above, below), decimals)));
    return row(heading, cells);
  }

  private static double ratio(Map<Channel, Double> values, Channel above, Channel below) {
    return GasRatios.scale(above)
        * values.getOrDefault(above, Double.NaN)
        / values.getOrDefault(below, Double.NaN);
  }

  private double index(String key) {
    return result.summary().index(key).map(Index::value).orElse(Double.NaN);
  }
}
