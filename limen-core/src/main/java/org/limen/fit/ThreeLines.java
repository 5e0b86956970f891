package org.limen.fit;

import java.util.Optional;

/**
 * Three free least-squares lines, each steeper than the one before.
 *
 * @param lower the line through the points with the smallest x
 * @param middle the next
 * @param upper the last
 */
public record ThreeLines(Line lower, Line middle, Line upper) {
  /** Every pair of splits is tried, so their number is capped to keep a long test linear. */
  private static final int MAX_SPLITS = 80;

  /** The best three whose two crossings lie in order inside the range of x. */
  public static Optional<ThreeLines> search(double[] x, double[] y) {
    int side = TwoLines.MIN_POINTS;
    int count = x.length;
    int stride = 1 + count / MAX_SPLITS;
    SortedPoints points = new SortedPoints(x, y);
    RunningSums sums = points.sums;
    ThreeLines best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int second = count - side; second >= 2 * side; second -= stride) {
      Line upper = sums.line(second, count);
      for (int first = side;
          first <= second - side && upper.residualSquares() < least;
          first += stride) {
        Line lower = sums.line(0, first);
        if (lower.residualSquares() + upper.residualSquares() >= least) {
          break;
        }
        ThreeLines lines = new ThreeLines(lower, sums.line(first, second), upper);
        if (lines.residualSquares() < least
            && lines.risesWithin(points.x[0], points.x[count - 1])) {
          best = lines;
          least = lines.residualSquares();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The x at which the lower and middle lines cross. */
  public double firstX() {
    return lower.crossing(middle);
  }

  /** The x at which the middle and upper lines cross. */
  public double secondX() {
    return middle.crossing(upper);
  }

  /** The sum of squared residuals of all three. */
  public double residualSquares() {
    return lower.residualSquares() + middle.residualSquares() + upper.residualSquares();
  }

  private boolean risesWithin(double minX, double maxX) {
    return lower.slope() < middle.slope()
        && middle.slope() < upper.slope()
        && minX <= firstX()
        && firstX() < secondX()
        && secondX() <= maxX;
  }
}
