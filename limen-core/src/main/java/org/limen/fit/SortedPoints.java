package org.limen.fit;

import java.util.Arrays;

/** Points in order of x; points with equal x keep their order. */
public final class SortedPoints {
  final double[] x;
  final double[] y;

  /** Sorts copies of the points. */
  public SortedPoints(double[] unsortedX, double[] unsortedY) {
    x = unsortedX.clone();
    Arrays.sort(x);
    y = new double[x.length];
    int[] taken = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      int first = firstAtOrAbove(unsortedX[i]);
      y[first + taken[first]++] = unsortedY[i];
    }
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  private int firstAtOrAbove(double value) {
    int low = 0;
    int high = x.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
