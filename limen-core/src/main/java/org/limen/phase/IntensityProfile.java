package org.limen.phase;

import java.util.Arrays;
import org.limen.fit.ArrayMath;
import org.limen.fit.RunningMedian;
import org.limen.recording.Signal;
import org.limen.recording.Span;

/** A signal on an even grid and without blips, in which the parts of a test are sought. */
final class IntensityProfile {
  private static final double USUAL_STEP = 5;

  /** Only a recording of many hours needs more; the step then widens, which bounds the work. */
  private static final int MAX_CELLS = 4_000;

  /** With no breath or beat for this long, the mask was off and the person took a break. */
  private static final double MIN_BREAK_SECONDS = 300;

  /** Noise is judged over this time, as a wandering breath moves its neighbours too. */
  private static final double NOISE_SECONDS = 20;

  private final double origin;
  private final double step;
  private final double[] values;

  private IntensityProfile(double origin, double step, double[] values) {
    this.origin = origin;
    this.step = step;
    this.values = values;
  }

  /** The cell means of a signal that is not empty. A short gap is bridged; a break lies low. */
  static IntensityProfile of(Signal signal, IntensitySignal intensity) {
    double origin = signal.time(0);
    double duration = signal.time(signal.size() - 1) - origin;
    double step = Math.max(USUAL_STEP, duration / MAX_CELLS);
    double longestGap = Math.max(MIN_BREAK_SECONDS, 3 * duration / signal.size());
    double lowest = ArrayMath.min(signal.values());
    double[] values = new double[(int) (duration / step + 1e-6) + 1];
    for (int cell = 0, next = 0; cell < values.length; cell++) {
      int first = next;
      double sum = 0;
      for (;
          next < signal.size() && (signal.time(next) - origin) / step + 1e-6 < cell + 1;
          next++) {
        sum += signal.value(next);
      }
      if (next > first) {
        values[cell] = sum / (next - first);
      } else if (signal.time(next) - signal.time(next - 1) > longestGap) {
        values[cell] = lowest;
      } else {
        values[cell] = signal.interpolate(origin + (cell + 0.5) * step);
      }
    }
    return new IntensityProfile(
        origin, step, withoutBlips(values, (int) Math.round(intensity.blip / step)));
  }

  /** Running medians that narrow toward the ends, where a one-sided median would flatten a ramp. */
  private static double[] withoutBlips(double[] values, int reach) {
    double[] medians = RunningMedian.of(values, reach);
    for (int i = 0; i < Math.min(reach, values.length / 2); i++) {
      medians[i] = ArrayMath.median(Arrays.copyOfRange(values, 0, 2 * i + 1));
    }
    return medians;
  }

  /** The moving average over this many seconds to each side. */
  IntensityProfile smoothed(double seconds) {
    int reach = cells(seconds);
    double[] smooth = new double[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      int from = Math.max(0, cell - reach);
      int to = Math.min(values.length, cell + reach + 1);
      for (int i = from; i < to; i++) {
        smooth[cell] += values[i] / (to - from);
      }
    }
    return with(smooth);
  }

  /** The cells from one to another, both included, counted from 0 again. */
  IntensityProfile part(int from, int to) {
    return new IntensityProfile(time(from), step, values(from, to));
  }

  /** Other values on the same grid. */
  IntensityProfile with(double[] others) {
    return new IntensityProfile(origin, step, others);
  }

  /** The standard deviation of a cell about the line between its neighbours, robustly. */
  double noise() {
    int reach = Math.max(1, cells(NOISE_SECONDS));
    double[] bends = new double[Math.max(0, values.length - 2 * reach)];
    Arrays.setAll(bends, i -> values[i] - 2 * values[i + reach] + values[i + 2 * reach]);
    return bends.length == 0 ? 0 : ArrayMath.robustSpread(bends) / Math.sqrt(6);
  }

  int size() {
    return values.length;
  }

  double value(int cell) {
    return values[cell];
  }

  /** A copy of all values. */
  double[] values() {
    return values.clone();
  }

  /** The values from one cell to another, both included. */
  double[] values(int from, int to) {
    return Arrays.copyOfRange(values, from, to + 1);
  }

  /** When a cell begins. */
  double time(int cell) {
    return origin + cell * step;
  }

  /** How long this many cells last. */
  double seconds(int cells) {
    return cells * step;
  }

  /** How many cells make up these seconds. */
  int cells(double seconds) {
    return (int) Math.round(seconds / step);
  }

  /** From the beginning of one cell to that of another, which is no earlier. */
  Span span(int from, int to) {
    return new Span(time(from), time(to));
  }
}
