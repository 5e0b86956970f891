package org.limen.method.heart;

import java.util.Arrays;
import java.util.Optional;
import org.limen.fit.ArrayMath;

/** The algebraic relationship between two beat series, of Saunoriene and others (2019). */
final class RrQrsRelationship {
  /** The paper's radius of internal smoothing: the greatest δ. */
  private static final int INNER = 3;

  /** Its radius of external smoothing, in beats. */
  private static final int OUTER = 4;

  /** The beats at each end that have no value. */
  static final int MARGIN = INNER + OUTER;

  private RrQrsRelationship() {}

  /** The values with their 1st percentile at 0 and their 99th at 1; empty if the two are equal. */
  static Optional<double[]> scaled(double[] values) {
    double low = ArrayMath.quantile(values, 0.01);
    double range = ArrayMath.quantile(values, 0.99) - low;
    if (!(range > 0)) {
      return Optional.empty();
    }
    return Optional.of(Arrays.stream(values).map(value -> (value - low) / range).toArray());
  }

  /** The series p; its first value belongs to beat {@link #MARGIN}. */
  static double[] of(double[] x, double[] y) {
    double[] sums = new double[x.length + 1];
    for (int k = INNER; k < x.length - INNER; k++) {
      double sum = 0;
      for (int delta = 1; delta <= INNER; delta++) {
        double offDiagonal = (x[k + delta] - y[k + delta]) * (x[k - delta] - y[k - delta]);
        sum += largestModulus(x[k], y[k], offDiagonal);
      }
      sums[k + 1] = sums[k] + sum;
    }
    double[] p = new double[Math.max(0, x.length - 2 * MARGIN)];
    for (int i = 0; i < p.length; i++) {
      int k = i + MARGIN;
      p[i] = (sums[k + OUTER + 1] - sums[k - OUTER]) / (INNER * (2 * OUTER + 1));
    }
    return p;
  }

  /** Of the eigenvalues of a 2 × 2 matrix, given its diagonal and the product of the rest. */
  private static double largestModulus(double a, double d, double offDiagonal) {
    double half = (a - d) / 2;
    double discriminant = half * half + offDiagonal;
    return discriminant >= 0
        ? Math.abs(a + d) / 2 + Math.sqrt(discriminant)
        : Math.sqrt(a * d - offDiagonal);
  }
}
