package org.limen.io.number;

import java.util.Arrays;
import org.limen.fit.ArrayMath;

/** Judges the size of a column from a few of its values, which is enough to tell units apart. */
public final class Magnitudes {
  private static final int SAMPLE = 25;

  private Magnitudes() {}

  /** The median size of the values that are not 0; NaN if there is none. */
  public static double typical(double[] values) {
    return quantile(values, 0.5);
  }

  /** A size that is high for the column, and yet no outlier; NaN if it has no value but 0. */
  public static double high(double[] values) {
    return quantile(values, 0.75);
  }

  /** The typical size of one column over another, row by row. */
  public static double ratio(double[] numerators, double[] denominators) {
    return typical(ArrayMath.ratio(numerators, denominators));
  }

  /** The typical step from one time to the next that differs; NaN if the clock stands. */
  public static double step(double[] times) {
    double[] steps = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      steps[i] = times[i] - times[i - 1];
    }
    return typical(steps);
  }

  private static double quantile(double[] values, double share) {
    double[] sample = new double[SAMPLE];
    int size = 0;
    int stride = 1 + values.length / SAMPLE;
    int i = 0;
    while (i < values.length) {
      double value = Math.abs(values[i]);
      if (value > 0 && value < Double.POSITIVE_INFINITY) {
        sample[size++] = value;
        i += stride;
      } else {
        i++;
      }
    }
    Arrays.sort(sample, 0, size);
    return size == 0 ? Double.NaN : sample[(int) (share * size)];
  }
}
