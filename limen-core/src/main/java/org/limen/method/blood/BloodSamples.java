package org.limen.method.blood;

import java.util.Arrays;
import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;
import org.limen.result.Threshold;

/** The blood samples of the incremental phase, each with the intensity at which it was drawn. */
final class BloodSamples {
  /** The baseline is often drawn in the last moments of the warm-up. */
  private static final double LEAD_SECONDS = 30;

  /** Rows that are closer than this are breaths or seconds, and no stages or samples. */
  private static final double DENSE_SECONDS = 20;

  /** Blood is drawn at the end of a stage, or in the pause after it. */
  static final double STAGE_SECONDS = 60;

  final Channel blood;
  final Channel intensity;
  final double[] times;
  final double[] intensities;
  final double[] levels;

  private BloodSamples(Channel blood, Channel intensity, Rows rows) {
    this.blood = blood;
    this.intensity = intensity;
    times = rows.times();
    intensities = rows.column(intensity);
    levels = rows.column(blood);
  }

  static BloodSamples of(PreparedTest test, Channel blood, Channel intensity) {
    Signal drawn = drawn(test, blood, test.span().end());
    Signal course = test.incremental().signal(intensity);
    double[] intensities = new double[drawn.size()];
    Arrays.setAll(intensities, i -> intensityAt(test, intensity, course, drawn.time(i)));
    Rows rows = Rows.at(drawn.times()).with(blood, drawn.values()).with(intensity, intensities);
    return new BloodSamples(blood, intensity, rows.filter(i -> intensities[i] > 0));
  }

  /** The samples from the start of the incremental phase to a time. */
  static Signal drawn(PreparedTest test, Channel blood, double until) {
    Signal cells =
        test.rows().signal(blood).within(new Span(test.span().start() - LEAD_SECONDS, until));
    double[] levels = cells.values();
    Arrays.setAll(
        levels, i -> cells.value(i) > 0 && !isCarriedOn(cells, i) ? cells.value(i) : Double.NaN);
    return Signal.of(cells.times(), levels);
  }

  int size() {
    return times.length;
  }

  /** The threshold at an intensity and a level of the blood. */
  Threshold.Found at(PreparedTest test, double value, double level) {
    if (intensity == Channel.VO2) {
      return test.at(intensity, value).with(blood, level);
    }
    // A load between two stages was never held, so its time lies between their samples too.
    int next = 1;
    while (next < size() - 1 && intensities[next] < value) {
      next++;
    }
    double step = intensities[next] - intensities[next - 1];
    double share = step > 0 ? (value - intensities[next - 1]) / step : 1;
    double time = test.span().clamp(times[next - 1] + share * (times[next] - times[next - 1]));
    return test.at(time).with(intensity, value).with(blood, level);
  }

  /** Some carts repeat a sample in every row until the next is typed in. */
  private static boolean isCarriedOn(Signal drawn, int i) {
    return i > 0
        && drawn.value(i) == drawn.value(i - 1)
        && drawn.time(i) - drawn.time(i - 1) < DENSE_SECONDS;
  }

  private static double intensityAt(
      PreparedTest test, Channel intensity, Signal course, double time) {
    if (test.span().duration() > DENSE_SECONDS * course.size()) {
      return course.interpolate(time);
    }
    if (!intensity.isLoad()) {
      return test.trend(intensity).at(time);
    }
    Signal stage = course.within(new Span(time - STAGE_SECONDS, time));
    return stage.isEmpty() ? course.interpolate(time) : ArrayMath.max(stage.values());
  }
}
