package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.recording.Channel;
import org.limen.report.words.Words;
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
    Table values, List<Fact> indices, String effortVerdict, List<Fact> effort, Table zones) {
  static SummaryView of(Analysis analysis) {
    Summary summary = analysis.summary();
    List<Fact> indices = new ArrayList<>();
    for (Index index : summary.indices()) {
      indices.add(
          new Fact(index.label(), Text.fixed(index.value(), index.decimals()), index.unit(), ""));
    }
    List<Fact> effort = new ArrayList<>();
    for (Effort.Criterion sign : summary.effort().map(Effort::criteria).orElse(List.of())) {
      String value = Text.trimmed(sign.value(), Math.abs(sign.value()) < 10 ? 2 : 0);
      effort.add(new Fact(sign.label(), value, sign.unit(), sign.met() ? "met" : "not met"));
    }
    return new SummaryView(
        values(analysis),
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

  private static Table values(Analysis analysis) {
    List<Map<Channel, Double>> columns =
        List.of(
            analysis.summary().rest(),
            valuesAt(analysis.vt1()),
            valuesAt(analysis.vt2()),
            analysis.summary().peak());
    List<Table.Row> rows = new ArrayList<>();
    for (Channel channel : Channel.values()) {
      if (columns.stream().anyMatch(column -> column.containsKey(channel))) {
        List<String> cells = columns.stream().map(column -> Words.value(channel, column)).toList();
        rows.add(new Table.Row(channel.label() + " (" + channel.unit() + ")", "", cells));
      }
      if (channel == Channel.VCO2 && columns.stream().anyMatch(SummaryView::hasBothGases)) {
        rows.add(
            new Table.Row("RER", "", columns.stream().map(SummaryView::exchangeRatio).toList()));
      }
    }
    return new Table(List.of("", "Rest", "VT1", "VT2", "Peak"), rows);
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
        : Words.NONE;
  }

  private static Table zones(List<Zone> zones) {
    List<Channel> channels =
        Stream.of(Channel.values())
            .filter(channel -> zones.stream().anyMatch(zone -> zone.to().containsKey(channel)))
            .toList();
    List<String> columns = new ArrayList<>(List.of("Zone"));
    channels.forEach(channel -> columns.add(channel.label() + " (" + channel.unit() + ")"));
    List<Table.Row> rows = new ArrayList<>();
    for (Zone zone : zones) {
      List<String> cells = channels.stream().map(channel -> limits(zone, channel)).toList();
      rows.add(new Table.Row(zone.number() + " " + zone.name(), "", cells));
    }
    return new Table(columns, rows);
  }

  private static String limits(Zone zone, Channel channel) {
    if (!zone.to().containsKey(channel)) {
      return zone.from().containsKey(channel)
          ? "from " + Words.value(channel, zone.from())
          : Words.NONE;
    }
    String from =
        zone.from().containsKey(channel) ? Words.value(channel, zone.from()) + "–" : "up to ";
    return from + Words.value(channel, zone.to());
  }
}
