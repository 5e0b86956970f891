package org.limen.method;

import java.util.function.DoubleUnaryOperator;
import org.limen.fit.TwoLines;
import org.limen.plot.Series;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/** The pieces of figures that several methods draw. */
public final class Figures {
  private static final int CURVE_POINTS = 41;

  private Figures() {}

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
}
