package org.limen.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.report.words.ThresholdText;
import org.limen.result.Effort;
import org.limen.result.Index;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.result.Zone;
import org.limen.text.Text;

/**
 * What is reported beside the thresholds.
 *
 * @param values each channel at rest, at the thresholds and at peak
 * @param indices efficiency and load figures
 * @param effortVerdict whether the effort was maximal; empty if that cannot be judged
 * @param effort the signs of a maximal effort
 * @param zones the training zones
 */
public record SummaryView(
    TableView values,
    List<NamedValue> indices,
    String effortVerdict,
    List<NamedValue> effort,
    TableView zones) {
  private static final int LAST_ZONE = 3;

  static SummaryView of(FinalResult result, ThresholdText text) {
    Summary summary = result.summary();
    List<NamedValue> indices = new ArrayList<>();
    for (Index index : summary.indices()) {
      indices.add(
          new NamedValue(
              index.label(), Text.fixed(index.value(), index.decimals()), index.unit(), ""));
    }
    List<NamedValue> effort = new ArrayList<>();
    for (Effort.Criterion sign : summary.effort().map(Effort::criteria).orElse(List.of())) {
      String value = Text.fixed(sign.value(), Math.abs(sign.value()) < 10 ? 2 : 0);
      effort.add(new NamedValue(sign.label(), value, sign.unit(), sign.met() ? "met" : "not met"));
    }
    return new SummaryView(
        values(result, text),
        indices,
        summary.effort().map(SummaryView::verdict).orElse(""),
        effort,
        zones(summary.zones()));
  }

  private static String verdict(Effort effort) {
    if (effort.criteria().size() < 2) {
      return "Too few signals to judge the effort";
    }
    return effort.isMaximal() ? "The effort was maximal" : "The effort was not shown to be maximal";
  }

  private static TableView values(FinalResult result, ThresholdText text) {
    Map<String, Map<Channel, Double>> headed = new LinkedHashMap<>();
    headed.put("Rest", result.summary().rest());
    headed.put(text.name(ThresholdKind.VT1), valuesAt(result.vt1()));
    headed.put(text.name(ThresholdKind.VT2), valuesAt(result.vt2()));
    headed.put("Peak", result.summary().peak());
    if (!result.summary().atPeakVo2().isEmpty()) {
      headed.put("At peak VO2", result.summary().atPeakVo2());
    }
    List<Map<Channel, Double>> columns = List.copyOf(headed.values());
    List<TableView.Row> rows = new ArrayList<>();
    for (Channel channel : Channel.values()) {
      if (columns.stream().anyMatch(column -> column.containsKey(channel))) {
        List<String> cells =
            columns.stream().map(column -> ReportText.value(channel, column)).toList();
        rows.add(new TableView.Row(channel.label() + " (" + channel.unit() + ")", "", cells));
      }
      if (channel == Channel.VO2 && result.vo2PerKg(result.summary().peak()).isPresent()) {
        rows.add(
            new TableView.Row(
                "VO2 (ml/kg/min)",
                "",
                columns.stream().map(column -> perKg(result, column)).toList()));
      }
      if (channel == Channel.VCO2 && columns.stream().anyMatch(SummaryView::hasBothGases)) {
        List<String> cells = new ArrayList<>();
        headed.forEach(
            (heading, values) ->
                cells.add(heading.equals("Peak") ? peakRer(result) : exchangeRatio(values)));
        rows.add(new TableView.Row("RER", "", cells));
      }
    }
    return new TableView(Stream.concat(Stream.of(""), headed.keySet().stream()).toList(), rows);
  }

  private static String perKg(FinalResult result, Map<Channel, Double> values) {
    OptionalDouble perKg = result.vo2PerKg(values);
    return perKg.isPresent() ? Text.fixed(perKg.getAsDouble(), 1) : ReportText.NONE;
  }

  /** Peak VCO2 over peak VO2 would be another number, since they need not fall together. */
  private static String peakRer(FinalResult result) {
    return result
        .summary()
        .index("peak_rer")
        .map(index -> Text.fixed(index.value(), index.decimals()))
        .orElse(ReportText.NONE);
  }

  private static Map<Channel, Double> valuesAt(Threshold threshold) {
    return threshold instanceof Threshold.Found found ? found.values() : Map.of();
  }

  private static boolean hasBothGases(Map<Channel, Double> values) {
    return values.containsKey(Channel.VCO2) && values.getOrDefault(Channel.VO2, 0.0) > 0;
  }

  private static String exchangeRatio(Map<Channel, Double> values) {
    return hasBothGases(values)
        ? Text.fixed(
            values.getOrDefault(Channel.VCO2, 0.0) / values.getOrDefault(Channel.VO2, 1.0), 2)
        : ReportText.NONE;
  }

  private static TableView zones(List<Zone> zones) {
    List<Channel> channels =
        Stream.of(Channel.values())
            .filter(channel -> zones.stream().anyMatch(zone -> zone.to().containsKey(channel)))
            .toList();
    List<String> columns = new ArrayList<>(List.of("Zone"));
    channels.forEach(channel -> columns.add(channel.label() + " (" + channel.unit() + ")"));
    List<TableView.Row> rows = new ArrayList<>();
    for (Zone zone : zones) {
      List<String> cells = channels.stream().map(channel -> limits(zone, channel)).toList();
      rows.add(new TableView.Row(zone.number() + " " + zone.name(), "", cells));
    }
    return new TableView(columns, rows);
  }

  /** A load that rises in steps, or no further, can leave a zone no width. */
  static String limits(Zone zone, Channel channel) {
    Double from = zone.from().get(channel);
    Double to = zone.to().get(channel);
    if (from == null) {
      return to == null ? ReportText.NONE : "up to " + ReportText.value(channel, to);
    }
    String low = ReportText.value(channel, from);
    if (to != null && to > from && !ReportText.value(channel, to).equals(low)) {
      return low + "–" + ReportText.value(channel, to);
    }
    return (to == null || zone.number() == LAST_ZONE ? "from " : "at ") + low;
  }
}
