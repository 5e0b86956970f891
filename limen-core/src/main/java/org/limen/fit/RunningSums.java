package org.limen.fit;

/** Sums over every prefix of some points, so that a line through any run of them costs O(1). */
public final class RunningSums {
  private final double originX;
  private final double originY;
  private final double[] sumX;
  private final double[] sumY;
  private final double[] sumXx;
  private final double[] sumXy;
  private final double[] sumYy;

  /** Sums the points in the order given. */
  public RunningSums(double[] x, double[] y) {
    // Centred, or the sums of squares would lose their digits on a clock that starts far from 0.
    originX = ArrayMath.mean(x);
    originY = ArrayMath.mean(y);
    sumX = new double[x.length + 1];
    sumY = new double[x.length + 1];
    sumXx = new double[x.length + 1];
    sumXy = new double[x.length + 1];
    sumYy = new double[x.length + 1];
    for (int i = 0; i < x.length; i++) {
      double dx = x[i] - originX;
      double dy = y[i] - originY;
      sumX[i + 1] = sumX[i] + dx;
      sumY[i + 1] = sumY[i] + dy;
      sumXx[i + 1] = sumXx[i] + dx * dx;
      sumXy[i + 1] = sumXy[i] + dx * dy;
      sumYy[i + 1] = sumYy[i] + dy * dy;
    }
  }

  /** The line through the points from one index up to, not including, another. */
  public Line line(int from, int to) {
    int count = to - from;
    double meanX = (sumX[to] - sumX[from]) / count;
    double meanY = (sumY[to] - sumY[from]) / count;
    double xx = sumXx[to] - sumXx[from] - count * meanX * meanX;
    double xy = sumXy[to] - sumXy[from] - count * meanX * meanY;
    double yy = sumYy[to] - sumYy[from] - count * meanY * meanY;
    // What is left of a constant x after the subtraction is rounding, not spread.
    double slope = xx > 1e-12 * sumXx[to] ? xy / xx : Double.NaN;
    return new Line(
        count, originX + meanX, originY + meanY, slope, xx, Math.max(0, yy - slope * xy));
  }
}
