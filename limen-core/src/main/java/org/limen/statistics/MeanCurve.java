package org.limen.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.limen.fit.ArrayMath;
import org.limen.recording.Signal;

/**
 * The mean of several people's curves, each measured from its own threshold, as in Figure 7 of
 * Beaver 1986.
 *
 * @param x distances from the threshold, ascending
 * @param y the mean at each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MeanCurve(double[] x, double[] y) {
  /** Steps on the longer side of the threshold. */
  private static final int STEPS = 40;

  /**
   * The mean as far as half of the curves reach. It adds up their mean changes from the threshold
   * outward, so it does not jump where one of them ends.
   *
   * @param curves at least one; the "time" of each value is its distance from the threshold
   */
  public static MeanCurve of(List<Signal> curves) {
    double low = -reach(curves, curve -> -curve.time(0));
    double high = reach(curves, curve -> curve.time(curve.size() - 1));
    double step = Math.max(-low, high) / STEPS;
    int below = step > 0 ? (int) (-low / step + 1e-9) : 0;
    int above = step > 0 ? (int) (high / step + 1e-9) : 0;
    double[] x = new double[below + 1 + above];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> (i - below) * step);
    y[below] = ArrayMath.mean(curves.stream().mapToDouble(curve -> curve.interpolate(0)).toArray());
    for (int i = below + 1; i < x.length; i++) {
      y[i] = y[i - 1] + meanChange(curves, x[i - 1], x[i]);
    }
    for (int i = below - 1; i >= 0; i--) {
      y[i] = y[i + 1] - meanChange(curves, x[i], x[i + 1]);
    }
    return new MeanCurve(x, y);
  }

  private static double reach(List<Signal> curves, ToDoubleFunction<Signal> end) {
    return Math.max(0, ArrayMath.median(curves.stream().mapToDouble(end).toArray()));
  }

  private static double meanChange(List<Signal> curves, double from, double to) {
    double slack = 1e-9 * (to - from);
    return curves.stream()
        .filter(
            curve -> curve.time(0) <= from + slack && curve.time(curve.size() - 1) >= to - slack)
        .mapToDouble(curve -> curve.interpolate(to) - curve.interpolate(from))
        .average()
        .orElse(0);
  }
}
