package org.limen.estimate;

import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.Trend;
import org.limen.recording.Channel;
import org.limen.result.Interval;
import org.limen.result.Threshold;

/** Gives a threshold its 95% interval. */
public final class ThresholdInterval {
  private ThresholdInterval() {}

  /**
   * The threshold with a margin in one rising channel, and the matching intervals in time and in
   * the other channels. The interval may start below the test, but ends no higher than the test
   * went.
   */
  public static Threshold.Found around(
      PreparedTest test, Threshold.Found found, Channel channel, double margin) {
    Trend trend = test.trend(channel);
    double value = found.value(channel);
    double top = Math.max(value, ArrayMath.max(trend.course().values()));
    Interval range = new Interval(Math.max(0, value - margin), Math.min(top, value + margin));
    Interval times =
        new Interval(
            Math.min(found.time(), trend.timeOfRise(range.low())),
            Math.max(found.time(), trend.timeOfRise(value + margin)));
    Threshold.Found spread = test.at(found.time(), times);
    return new Threshold.Found(
            found.time(), found.values(), spread.timeInterval(), spread.intervals())
        .withInterval(channel, range);
  }
}
