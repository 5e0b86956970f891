package org.limen.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.limen.fit.ArrayMath;
import org.limen.fit.JoinedLines;
import org.limen.fit.TwoLines;
import org.limen.plot.Series;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.ThresholdKind;

/** The pieces of figures that several methods draw. */
public final class MethodPlots {
  private static final int CURVE_POINTS = 41;

  private MethodPlots() {}

  /** Two fitted lines, drawn up to their crossing. */
  public static Series twoLines(TwoLines lines) {
    return new Series(
        "Fitted lines",
        Series.Role.FIT,
        new double[] {lines.minX(), lines.x(), lines.maxX()},
        new double[] {lines.lower().at(lines.minX()), lines.y(), lines.upper().at(lines.maxX())});
  }

  /** A smooth function between two values of x. */
  public static Series curve(
      String name, Series.Role role, double from, double to, DoubleUnaryOperator function) {
    double[] x = new double[CURVE_POINTS];
    double[] y = new double[CURVE_POINTS];
    for (int i = 0; i < CURVE_POINTS; i++) {
      x[i] = from + (to - from) * i / (CURVE_POINTS - 1);
      y[i] = function.applyAsDouble(x[i]);
    }
    return new Series(name, role, x, y);
  }

  /** One channel against another. */
  public static Series points(String name, Series.Role role, Rows rows, Channel x, Channel y) {
    return new Series(name, role, rows.column(x), rows.column(y));
  }

  /** The rows that a fit used and, apart, the others among all rows; the caller may add more. */
  public static List<Series> usedAndLeftOut(Rows all, Rows used, Channel x, Channel y) {
    List<Series> series = new ArrayList<>();
    if (used.size() < all.size()) {
      double[] usedTimes = used.times();
      Rows leftOut = all.filter(row -> Arrays.binarySearch(usedTimes, all.time(row)) < 0);
      series.add(points("Left out", Series.Role.EXCLUDED, leftOut, x, y));
    }
    series.add(points("Points", Series.Role.DATA, used, x, y));
    return series;
  }

  /** Two joined lines over the range of these x, and the threshold at their break. */
  public static List<Series> hinge(JoinedLines hinge, double[] x, ThresholdKind kind) {
    double[] corners = {ArrayMath.min(x), hinge.x(), ArrayMath.max(x)};
    double[] values = {hinge.at(corners[0]), hinge.y(), hinge.at(corners[2])};
    return List.of(
        new Series("Fitted lines", Series.Role.FIT, corners, values),
        Series.marker(kind, hinge.x(), hinge.y()));
  }
}
