package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.report.words.ReportText;
import org.limen.report.words.ThresholdText;
import org.limen.report.words.ZoneText;
import org.limen.result.Effort;
import org.limen.result.Index;
import org.limen.result.Summary;
import org.limen.result.Zone;
import org.limen.text.Text;
import org.limen.training.TrainingZones;
import org.limen.training.ZoneCount;

/**
 * What is reported beside the thresholds.
 *
 * @param values each channel at rest, at the thresholds and at peak
 * @param indices efficiency and load figures
 * @param effortVerdict whether the effort was maximal; empty if that cannot be judged
 * @param effort the signs of a maximal effort
 * @param zones the training zones
 * @param isShifted whether their power is the shifted one
 */
public record SummaryView(
    TableView values,
    List<NamedValue> indices,
    String effortVerdict,
    List<NamedValue> effort,
    TableView zones,
    boolean isShifted) {

  static SummaryView of(FinalResult result, ThresholdText text, ZoneCount count) {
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
        indices.stream().distinct().toList(),
        summary.effort().map(SummaryView::verdict).orElse(""),
        effort,
        zones(TrainingZones.of(result, count)),
        TrainingZones.isShifted(result));
  }

  private static String verdict(Effort effort) {
    if (effort.criteria().size() < 2) {
      return "Too few signals to judge the effort";
    }
    return effort.isMaximal() ? "The effort was maximal" : "The effort was not shown to be maximal";
  }

  private static TableView values(FinalResult result, ThresholdText text) {
    ValueRows rows = new ValueRows(result, text).withAtPeakVo2();
    for (Channel channel : Channel.values()) {
      rows.channels(channel);
      if (channel == Channel.VO2) {
        rows.vo2PerKg();
      } else if (channel == Channel.VCO2) {
        rows.rer();
      }
    }
    return rows.table();
  }

  private static TableView zones(List<Zone> zones) {
    List<Channel> channels = ZoneText.channelsOf(zones);
    List<TableView.Row> rows = new ArrayList<>();
    for (Zone zone : zones) {
      List<String> cells =
          channels.stream().map(channel -> ZoneText.limits(zone, channel)).toList();
      rows.add(new TableView.Row(zone.number() + " " + zone.name(), "", cells));
    }
    return new TableView(
        Stream.concat(Stream.of("Zone"), channels.stream().map(ReportText::heading)).toList(),
        rows);
  }
}
