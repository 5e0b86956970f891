package org.limen.fit;

import java.util.Arrays;

/** Plain statistics of an array of finite numbers. */
public final class ArrayMath {
  /** The standard deviation of a normal sample over its median absolute deviation. */
  private static final double MAD_TO_SD = 1.4826;

  private ArrayMath() {}

  /** The mean; NaN of no values. */
  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** The least value. */
  public static double min(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }

  /** The greatest value. */
  public static double max(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  /** The median; NaN of no values. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The quantile for a share from 0 to 1, interpolated as R does by default; NaN of no values. */
  public static double quantile(double[] values, double share) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }

  /** The standard deviation about zero, judged from the median size, so outliers do not count. */
  public static double robustSpread(double[] residuals) {
    double[] sizes = new double[residuals.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(residuals[i]);
    }
    return MAD_TO_SD * median(sizes);
  }

  /** Each numerator over its denominator. */
  public static double[] ratio(double[] numerators, double[] denominators) {
    double[] ratios = new double[numerators.length];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = numerators[i] / denominators[i];
    }
    return ratios;
  }

  /** The sum of the products of two arrays. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Where the least value first stands. */
  public static int indexOfMin(double[] values) {
    int index = 0;
    for (int i = 1; i < values.length; i++) {
      index = values[i] < values[index] ? i : index;
    }
    return index;
  }

  /**
   * The index of the first of some ascending values that is at or above a limit; else their count.
   */
  public static int firstAtOrAbove(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
