package org.limen.fit;

/**
 * A least-squares line.
 *
 * @param count the number of points
 * @param meanX the mean of x
 * @param meanY the mean of y
 * @param slope the slope; NaN if x does not vary
 * @param spreadX the sum of squares of x about its mean
 * @param residualSquares the sum of squared residuals
 */
public record Line(
    int count, double meanX, double meanY, double slope, double spreadX, double residualSquares) {
  /** Fits y against x. */
  public static Line fit(double[] x, double[] y) {
    return new RunningSums(x, y).line(0, x.length);
  }

  /** The line's value. */
  public double at(double x) {
    return meanY + slope * (x - meanX);
  }

  /** Pearson's correlation of the points; NaN if x or y does not vary. */
  public double correlation() {
    return slope * Math.sqrt(spreadX / (slope * slope * spreadX + residualSquares));
  }

  /** Where two lines meet; not finite if they are parallel. */
  public double crossing(Line other) {
    return meanX + (other.at(meanX) - meanY) / (slope - other.slope);
  }

  /** The variance of the fitted mean at x, from the line's own residuals. */
  public double varianceAt(double x) {
    return residualSquares / (count - 2) * leverageAt(x);
  }

  double leverageAt(double x) {
    return 1.0 / count + (x - meanX) * (x - meanX) / spreadX;
  }
}
