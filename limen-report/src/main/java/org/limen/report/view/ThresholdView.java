package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.report.words.ThresholdText;
import org.limen.result.Threshold;
import org.limen.text.Text;

/**
 * One of the final thresholds, as the report leads with it.
 *
 * @param kind which threshold
 * @param name its short name
 * @param title its name in words
 * @param headline its value on the main scale, or the kind of absence
 * @param lines the interval and share of peak, or the reason for the absence
 * @param facts its value on the other scales
 * @param suggestion Limen's own, beside a reader's; empty if this is Limen's
 */
public record ThresholdView(
    ThresholdKind kind,
    String name,
    String title,
    NamedValue headline,
    List<String> lines,
    List<NamedValue> facts,
    String suggestion) {

  static ThresholdView of(Analysis analysis, ThresholdKind kind) {
    FinalResult result = analysis.finalResult();
    ThresholdText text = ThresholdText.of(analysis);
    String suggestion =
        result.reading().isPresent()
            ? "Limen's suggestion: " + text.describe(analysis.threshold(kind))
            : "";
    if (result.threshold(kind) instanceof Threshold.Absent absent) {
      return new ThresholdView(
          kind,
          text.name(kind),
          text.title(kind),
          NamedValue.of("", ReportText.absence(absent)),
          List.of(absent.reason()),
          List.of(),
          suggestion);
    }
    Threshold.Found found = (Threshold.Found) result.threshold(kind);
    List<Channel> scales = text.scales().stream().filter(found::has).toList();
    List<NamedValue> facts = new ArrayList<>();
    for (Channel channel : scales) {
      String interval =
          found.interval(channel).map(span -> ReportText.range(channel, span)).orElse("");
      facts.add(
          new NamedValue(
              channel.label(),
              ReportText.value(channel, found.value(channel)),
              channel.unit(),
              interval));
    }
    String times =
        found
            .timeInterval()
            .map(span -> ReportText.range(new Span(span.low(), span.high())))
            .orElse("");
    if (text.hasTimes() || facts.isEmpty()) {
      facts.add(new NamedValue("Time", Text.clock(found.time()), "min:s", times));
    }
    if (text.isLactate() && scales.indexOf(Channel.SPEED) == 0) {
      facts.add(
          1, new NamedValue("Pace", ReportText.pace(found.value(Channel.SPEED)), "min/km", ""));
    }

    NamedValue headline = facts.remove(0);
    List<String> lines = new ArrayList<>();
    if (!headline.aside().isEmpty()) {
      lines.add(text.rangeName() + " " + headline.aside() + " " + headline.unit());
    }
    if (!scales.isEmpty()) {
      relative(result, scales.get(0), found).ifPresent(lines::add);
    }
    return new ThresholdView(
        kind, text.name(kind), text.title(kind), headline, lines, facts, suggestion);
  }

  private static Optional<String> relative(
      FinalResult result, Channel channel, Threshold.Found found) {
    List<String> parts = new ArrayList<>();
    Double peak = result.summary().peak().get(channel);
    if (peak != null && peak > 0) {
      parts.add(Text.whole(100 * found.value(channel) / peak) + "% of peak");
    }
    result
        .vo2PerKg(found.values())
        .ifPresent(perKg -> parts.add(Text.fixed(perKg, 1) + " ml/kg/min"));
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" · ", parts));
  }
}
