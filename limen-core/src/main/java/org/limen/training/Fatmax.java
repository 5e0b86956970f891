package org.limen.training;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.limen.recording.Channel;
import org.limen.result.Interval;

/** The intensity at which most fat is burnt (Achten 2002), or why the steps do not show it. */
public sealed interface Fatmax {
  /**
   * A step with less fat use on each side.
   *
   * @param step that step
   * @param zone where fat use is within 10% of its peak, in heart rate and load, by straight lines
   *     between steps
   */
  record Found(SteadyStep step, Map<Channel, Interval> zone) implements Fatmax {}

  /** Why there is none. */
  enum Absent implements Fatmax {
    /** The first step burnt most, so an easier one may burn more. */
    AT_FIRST_STEP,
    /** The last step burnt most. */
    AT_LAST_STEP,
    /** No step, or no step before the highest, has a fat use. */
    NOT_MEASURED
  }

  /** The Fatmax of these steps. */
  static Fatmax of(List<SteadyStep> steps) {
    double[] fat = steps.stream().mapToDouble(Fatmax::fat).toArray();
    int best = -1;
    for (int i = 0; i < fat.length; i++) {
      if (fat[i] > (best < 0 ? 0 : fat[best])) {
        best = i;
      }
    }
    if (best == 0) {
      return Absent.AT_FIRST_STEP;
    }
    if (best < 0 || Double.isNaN(fat[best - 1])) {
      return Absent.NOT_MEASURED;
    }
    if (best == fat.length - 1) {
      return Absent.AT_LAST_STEP;
    }

    Map<Channel, Interval> zone = new EnumMap<>(Channel.class);
    for (Channel channel : List.of(Channel.HR, Channel.POWER, Channel.SPEED)) {
      double[] values = steps.stream().mapToDouble(step -> step.value(channel)).toArray();
      Interval span = new Interval(edge(fat, values, best, -1), edge(fat, values, best, 1));
      if (span.width() > 0) {
        zone.put(channel, span);
      }
    }
    return new Found(steps.get(best), Collections.unmodifiableMap(zone));
  }

  /** In finding the peak, a step that is too hard for the equations burns no fat. */
  private static double fat(SteadyStep step) {
    return step.fuel().map(SteadyStep.Fuel::fat).orElse(step.rer() > 0.9 ? 0 : Double.NaN);
  }

  /** Where fat use falls to nine tenths of its peak; at the latest, the last step that has one. */
  private static double edge(double[] fat, double[] values, int best, int direction) {
    double level = 0.9 * fat[best];
    int inside = best;
    for (int next = best + direction;
        next >= 0 && next < fat.length && !Double.isNaN(fat[next]);
        next += direction) {
      if (fat[next] < level) {
        return values[inside]
            + (values[next] - values[inside]) * (fat[inside] - level) / (fat[inside] - fat[next]);
      }
      inside = next;
    }
    return values[inside];
  }
}
