package org.limen.fit;

import java.util.Arrays;

/**
 * The least-squares curve y = offset + scale · e^(rate · (x − origin)).
 *
 * @param offset the level that it approaches
 * @param scale its height above that level at the origin
 * @param rate its growth for each unit of x
 * @param origin the least x, from which it is counted so that no power overflows
 */
public record Exponential(double offset, double scale, double rate, double origin) {
  /** Growth by this power of e over the range of x is a wall; no more is tried. */
  private static final double MAX_GROWTH = 30;

  /** Fits at least three distinct x. Only the rate is searched, as the rest is a straight line. */
  public static Exponential fit(double[] x, double[] y) {
    double origin = ArrayMath.min(x);
    double limit = MAX_GROWTH / (ArrayMath.max(x) - origin);
    double rate =
        CurveSearch.lowest(each -> line(x, y, each, origin).residualSquares(), -limit, limit);
    Line line = line(x, y, rate, origin);
    return new Exponential(line.at(0) - line.slope() / rate, line.slope() / rate, rate, origin);
  }

  /** The value at x. */
  public double at(double x) {
    return offset + scale * StrictMath.exp(rate * (x - origin));
  }

  /** The x at which the curve lies farthest from its chord between two other x. */
  public double farthestFromChord(double from, double to) {
    double growth = rate * (to - from);
    return from + StrictMath.log(StrictMath.expm1(growth) / growth) / rate;
  }

  /** In this form the curve passes smoothly into a straight line at a rate of 0. */
  private static Line line(double[] x, double[] y, double rate, double origin) {
    return Line.fit(
        Arrays.stream(x)
            .map(
                each -> rate == 0 ? each - origin : StrictMath.expm1(rate * (each - origin)) / rate)
            .toArray(),
        y);
  }
}
