package org.limen.report.figure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.plot.Axis;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.result.Interval;
import org.limen.result.Threshold;

/** Where a threshold lies on an axis. */
final class AxisPositions {
  private AxisPositions() {}

  static OptionalDouble of(Threshold threshold, Axis axis) {
    return threshold instanceof Threshold.Found found
        ? of(new Mark(OptionalDouble.of(found.time()), found.values()), axis)
        : OptionalDouble.empty();
  }

  static OptionalDouble of(Mark mark, Axis axis) {
    if (axis.key().equals(Axis.TIME.key())) {
      return mark.time();
    }
    return Channel.named(axis.key())
        .map(mark.values()::get)
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  static Optional<Interval> interval(Threshold threshold, Axis axis) {
    if (!(threshold instanceof Threshold.Found found)) {
      return Optional.empty();
    }
    return axis.key().equals(Axis.TIME.key())
        ? found.timeInterval()
        : Channel.named(axis.key()).flatMap(found::interval);
  }
}
