package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.Words;
import org.limen.result.Threshold;
import org.limen.text.Text;

/**
 * One of the final thresholds, as the report leads with it.
 *
 * @param kind which threshold
 * @param headline its value on the main scale, or the kind of absence
 * @param lines the interval and share of peak, or the reason for the absence
 * @param facts its value on the other scales
 * @param suggestion Limen's own, beside a reader's; empty if this is Limen's
 */
public record Answer(
    ThresholdKind kind, Fact headline, List<String> lines, List<Fact> facts, String suggestion) {

  static Answer of(Analysis analysis, ThresholdKind kind) {
    FinalResult result = analysis.finalResult();
    String suggestion =
        result.reading().isPresent()
            ? "Limen's suggestion: " + Readings.describe(analysis.threshold(kind))
            : "";
    if (result.threshold(kind) instanceof Threshold.Absent absent) {
      return new Answer(
          kind,
          Fact.of("", Words.absence(absent)),
          List.of(absent.reason()),
          List.of(),
          suggestion);
    }
    Threshold.Found found = (Threshold.Found) result.threshold(kind);
    List<Channel> scales = Words.SCALES.stream().filter(found::has).toList();
    List<Fact> facts = new ArrayList<>();
    for (Channel channel : scales) {
      String interval = found.interval(channel).map(span -> Words.range(channel, span)).orElse("");
      facts.add(
          new Fact(
              channel.label(),
              Words.value(channel, found.value(channel)),
              channel.unit(),
              interval));
    }
    String times =
        found.timeInterval().map(span -> Words.range(new Span(span.low(), span.high()))).orElse("");
    facts.add(new Fact("Time", Text.clock(found.time()), "min:s", times));

    Fact headline = facts.remove(0);
    List<String> lines = new ArrayList<>();
    if (!headline.aside().isEmpty()) {
      lines.add("95% interval " + headline.aside() + " " + headline.unit());
    }
    if (!scales.isEmpty()) {
      relative(result, scales.get(0), found).ifPresent(lines::add);
    }
    return new Answer(kind, headline, lines, facts, suggestion);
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
