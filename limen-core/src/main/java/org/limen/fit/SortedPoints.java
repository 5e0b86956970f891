package org.limen.fit;

import java.util.Arrays;

/** Points in order of x; points with equal x keep their order. */
public final class SortedPoints {
  final double[] x;
  final RunningSums sums;

  /** Sorts copies of the points. */
  public SortedPoints(double[] unsortedX, double[] unsortedY) {
    x = unsortedX.clone();
    Arrays.sort(x);
    double[] y = new double[x.length];
    int[] taken = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      int first = ArrayMath.firstAtOrAbove(x, unsortedX[i]);
      y[first + taken[first]++] = unsortedY[i];
    }
    sums = new RunningSums(x, y);
  }

  /** A line through the points at or below a value of x, and one through those above. */
  public TwoLines splitAfter(double value) {
    int split = ArrayMath.firstAtOrAbove(x, Math.nextUp(value));
    return new TwoLines(
        sums.line(0, split),
        sums.line(split, x.length),
        sums.line(0, x.length),
        x[0],
        x[x.length - 1]);
  }
}
