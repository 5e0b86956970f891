package org.limen.io.table;

import org.limen.fit.Sample;

/** Judges the size of a column from a few of its values, which is enough to tell units apart. */
final class Sizes {
  private static final int SAMPLE = 25;

  private Sizes() {}

  /** The median size of the values that are not 0; NaN if there is none. */
  static double typical(double[] values) {
    return quantile(values, 0.5);
  }

  /** A size that is high for the column, and yet no outlier; NaN if it has no value but 0. */
  static double high(double[] values) {
    return quantile(values, 0.75);
  }

  /** The typical size of one column over another, row by row. */
  static double ratio(double[] numerators, double[] denominators) {
    return typical(Sample.ratio(numerators, denominators));
  }

  /** The typical step from one time to the next that differs; NaN if the clock stands. */
  static double step(double[] times) {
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
        int place = size++;
        for (; place > 0 && sample[place - 1] > value; place--) {
          sample[place] = sample[place - 1];
        }
        sample[place] = value;
        i += stride;
      } else {
        i++;
      }
    }
    return size == 0 ? Double.NaN : sample[(int) (share * size)];
  }
}
