package org.limen.plot;

import org.limen.recording.ThresholdKind;

/**
 * Points of a plot that are drawn alike. The arrays are shared, so nobody changes them.
 *
 * @param name its entry in the legend; series may share one
 * @param role what the points are, from which the report chooses their look
 * @param x the first coordinates
 * @param y the second coordinates; NaN leaves a gap
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing every point is slow.
public record Series(String name, Role role, double[] x, double[] y) {
  /** What the points of a series are. */
  public enum Role {
    /** Measured points. */
    DATA,
    /** Measured points that the fit left out. */
    EXCLUDED,
    /** A measured or derived course, drawn as a line. */
    CURVE,
    /** A fitted line or curve. */
    FIT,
    /** A reference line, such as a chord, a tangent or a cut-off. */
    GUIDE,
    /** The place of VT1. */
    VT1,
    /** The place of VT2. */
    VT2
  }

  /** A straight line between two points. */
  public static Series segment(String name, Role role, double x0, double y0, double x1, double y1) {
    return new Series(name, role, new double[] {x0, x1}, new double[] {y0, y1});
  }

  /** The place of a threshold. */
  public static Series marker(ThresholdKind kind, double x, double y) {
    Role role = kind == ThresholdKind.VT1 ? Role.VT1 : Role.VT2;
    return new Series(kind.name(), role, new double[] {x}, new double[] {y});
  }
}
