package org.limen.fit;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * Two lines joined at a break, fitted by least squares (Hudson 1966).
 *
 * @param x the break
 * @param y the value at the break
 * @param lowerSlope the slope before the break
 * @param upperSlope the slope after it
 * @param residualSquares the sum of squared residuals
 * @param single the one line through all points
 */
public record JoinedLines(
    double x, double y, double lowerSlope, double upperSlope, double residualSquares, Line single) {
  /** The best-fitting hinge among the allowed ones, with at least four points a side. */
  public static Optional<JoinedLines> search(
      double[] x, double[] y, Predicate<JoinedLines> allowed) {
    SortedPoints points = new SortedPoints(x, y);
    RunningSums sums = points.sums;
    Line single = sums.line(0, x.length);
    JoinedLines best = null;
    for (int split = TwoLines.MIN_POINTS; split <= x.length - TwoLines.MIN_POINTS; split++) {
      Line lower = sums.line(0, split);
      Line upper = sums.line(split, x.length);
      // The free lines are best if they cross in the gap; if not, the break lies on one of its
      // ends.
      double crossing = lower.crossing(upper);
      double left = points.x[split - 1];
      double right = points.x[split];
      JoinedLines hinge;
      if (crossing >= left && crossing <= right) {
        hinge = joined(lower, upper, crossing, single);
      } else {
        JoinedLines atLeft = joined(lower, upper, left, single);
        JoinedLines atRight = joined(lower, upper, right, single);
        hinge = atLeft.residualSquares <= atRight.residualSquares ? atLeft : atRight;
      }
      if (hinge.residualSquares < (best == null ? Double.POSITIVE_INFINITY : best.residualSquares)
          && allowed.test(hinge)) {
        best = hinge;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The fitted value. */
  public double at(double where) {
    return y + (where - x) * (where < x ? lowerSlope : upperSlope);
  }

  /** Whether the upper line is the steeper. */
  public boolean bendsUp() {
    return upperSlope > lowerSlope;
  }

  /** The F-test against one line. */
  public FTest fTest() {
    return new FTest(single.residualSquares(), residualSquares, 2, single.count() - 4);
  }

  private static JoinedLines joined(Line lower, Line upper, double x, Line single) {
    double gap = lower.at(x) - upper.at(x);
    double pull = gap / (lower.leverageAt(x) + upper.leverageAt(x));
    return new JoinedLines(
        x,
        lower.at(x) - pull * lower.leverageAt(x),
        lower.slope() - pull * (x - lower.meanX()) / lower.spreadX(),
        upper.slope() + pull * (x - upper.meanX()) / upper.spreadX(),
        lower.residualSquares() + upper.residualSquares() + pull * gap,
        single);
  }
}
