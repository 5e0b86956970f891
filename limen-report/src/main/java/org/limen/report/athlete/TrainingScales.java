package org.limen.report.athlete;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.report.view.NamedValue;
import org.limen.report.words.ReportText;
import org.limen.result.Interval;
import org.limen.summary.Ramps;
import org.limen.training.Loads;

/** The scales that a person can train by: heart rate, and watts or pace. */
final class TrainingScales {
  /** Up to this slope in percent, a treadmill's pace is about that on a flat road. */
  private static final double FLAT_GRADE = 2;

  private final PreparedTest test;
  private final FinalResult result;
  private final Optional<Channel> load;

  TrainingScales(Analysis analysis) {
    test = analysis.workings().finalTest();
    result = analysis.finalResult();
    load = Loads.mainOf(test);
  }

  /** The test's load, whether or not one can train by it. */
  Optional<Channel> load() {
    return load;
  }

  /**
   * Heart rate and the load; a speed uphill is left out, since nobody could hold to it outdoors.
   */
  List<Channel> channels() {
    return Stream.concat(Stream.of(Channel.HR), load.filter(unused -> !isUphill()).stream())
        .toList();
  }

  /** Whether a channel is best given as minutes for a kilometre. */
  boolean isPace(Channel channel) {
    return channel == Channel.SPEED && Loads.hasPace(test.recording());
  }

  /** Whether the treadmill had a slope at a threshold. */
  boolean isUphill() {
    return load.equals(Optional.of(Channel.SPEED))
        && Stream.of(ThresholdKind.values())
            .anyMatch(kind -> result.valuesAt(kind).getOrDefault(Channel.GRADE, 0.0) > FLAT_GRADE);
  }

  /** Whether the speed rose too fast for the body to keep up. */
  boolean isSpeedRamp() {
    return channels().contains(Channel.SPEED) && Ramps.isRamp(test, Channel.SPEED);
  }

  /** The digits of a value, as a pace where that is its scale. */
  String digits(Channel channel, double value) {
    return isPace(channel) ? ReportText.pace(value) : ReportText.value(channel, value);
  }

  String unit(Channel channel) {
    return isPace(channel) ? "min/km" : channel.unit();
  }

  /** Each scale's value with its unit. */
  List<NamedValue> values(Map<Channel, Double> values) {
    return channels().stream()
        .filter(channel -> values.getOrDefault(channel, 0.0) > 0)
        .map(
            channel ->
                new NamedValue(
                    isPace(channel) ? "Pace" : channel.label(),
                    digits(channel, values.getOrDefault(channel, 0.0)),
                    unit(channel),
                    ""))
        .toList();
  }

  /** An interval in words, with its unit. */
  String between(Channel channel, Interval interval) {
    return "between "
        + digits(channel, interval.low())
        + " and "
        + digits(channel, interval.high())
        + "\u00a0"
        + unit(channel);
  }
}
