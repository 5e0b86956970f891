package org.limen.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Fits a line from (0, 0, 0) through two breaks to (1, 1, 1) by least squared perpendicular
 * distance. A point belongs to the segment that spans its x.
 *
 * <p>Breaks are given as {@code x1, y1, z1, x2, y2, z2}.
 */
public final class SpaceLine {
  private static final int[] ALL = {0, 1, 2, 3, 4, 5};
  private static final int[] ALL_BUT_X = {1, 2, 4, 5};
  private static final int GRID = 16;
  private static final int GRID_STARTS = 3;

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final Distances distances = new Distances();

  /** The points to fit. */
  public SpaceLine(double[] x, double[] y, double[] z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The best breaks that keep the start's x. */
  public double[] fitHoldingX(double[] start) {
    return Marquardt.minimise(distances, start, ALL_BUT_X);
  }

  /** The best ordered breaks near a start. */
  public double[] fit(double[] start) {
    return Marquardt.minimise(distances, start, ALL);
  }

  /** The few most promising ordered starts on a grid of both x. */
  public List<double[]> gridStarts() {
    double[][] starts = new double[GRID_STARTS][];
    double[] costs = new double[GRID_STARTS];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    double[] scratch = new double[distances.residualCount()];
    for (int first = 1; first < GRID - 1; first++) {
      // One start for each band of the first break, or all would lie in one hollow.
      int band = (first - 1) * GRID_STARTS / (GRID - 2);
      for (int second = first + 1; second < GRID; second++) {
        double[] start = verticalFit((double) first / GRID, (double) second / GRID);
        double cost = distances.allows(start) ? distances.residuals(start, scratch) : Double.NaN;
        if (cost < costs[band]) {
          costs[band] = cost;
          starts[band] = start;
        }
      }
    }
    List<double[]> found = new ArrayList<>(Arrays.asList(starts));
    found.removeIf(Objects::isNull);
    return found;
  }

  /** The sum of squared distances. */
  public double cost(double[] breaks) {
    return distances.residuals(breaks, new double[distances.residualCount()]);
  }

  /** The mean distance of the points from the line. */
  public double meanDistance(double[] breaks) {
    double[] parts = new double[distances.residualCount()];
    distances.residuals(breaks, parts);
    double sum = 0;
    for (int i = 0; i < parts.length; i += 3) {
      sum +=
          Math.sqrt(
              parts[i] * parts[i] + parts[i + 1] * parts[i + 1] + parts[i + 2] * parts[i + 2]);
    }
    return sum / x.length;
  }

  /** With both x fixed, the breaks' y and z are linear least squares on two tent functions. */
  private double[] verticalFit(double x1, double x2) {
    double ridge = 1e-6;
    double aa = ridge;
    double ab = 0;
    double bb = ridge;
    double ay = ridge * x1;
    double az = ridge * x1;
    double by = ridge * x2;
    double bz = ridge * x2;
    for (int i = 0; i < x.length; i++) {
      double a = x[i] <= x1 ? x[i] / x1 : x[i] < x2 ? (x2 - x[i]) / (x2 - x1) : 0;
      double b = x[i] <= x1 ? 0 : x[i] < x2 ? 1 - a : (1 - x[i]) / (1 - x2);
      double fixed = x[i] < x2 ? 0 : 1 - b;
      aa += a * a;
      ab += a * b;
      bb += b * b;
      ay += a * (y[i] - fixed);
      az += a * (z[i] - fixed);
      by += b * (y[i] - fixed);
      bz += b * (z[i] - fixed);
    }
    double determinant = aa * bb - ab * ab;
    return new double[] {
      x1, (bb * ay - ab * by) / determinant, (bb * az - ab * bz) / determinant,
      x2, (aa * by - ab * ay) / determinant, (aa * bz - ab * az) / determinant
    };
  }

  /** Each point's residual is the cross product with its segment's direction: three numbers. */
  private final class Distances implements Marquardt.Problem {
    @Override
    public int residualCount() {
      return 3 * x.length;
    }

    @Override
    public double residuals(double[] breaks, double[] into) {
      double[] corners = {
        0, 0, 0, breaks[0], breaks[1], breaks[2], breaks[3], breaks[4], breaks[5], 1, 1, 1
      };
      double[] directions = new double[9];
      for (int s = 0; s < 9; s += 3) {
        double dx = corners[s + 3] - corners[s];
        double dy = corners[s + 4] - corners[s + 1];
        double dz = corners[s + 5] - corners[s + 2];
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        directions[s] = dx / length;
        directions[s + 1] = dy / length;
        directions[s + 2] = dz / length;
      }
      for (int i = 0; i < x.length; i++) {
        int s = x[i] <= breaks[0] ? 0 : x[i] < breaks[3] ? 3 : 6;
        double dx = x[i] - corners[s];
        double dy = y[i] - corners[s + 1];
        double dz = z[i] - corners[s + 2];
        into[3 * i] = directions[s + 1] * dz - directions[s + 2] * dy;
        into[3 * i + 1] = directions[s + 2] * dx - directions[s] * dz;
        into[3 * i + 2] = directions[s] * dy - directions[s + 1] * dx;
      }
      return Sample.dot(into, into);
    }

    @Override
    public boolean allows(double[] breaks) {
      for (int axis = 0; axis < 3; axis++) {
        if (!(0 < breaks[axis] && breaks[axis] < breaks[axis + 3] && breaks[axis + 3] < 1)) {
          return false;
        }
      }
      return true;
    }
  }
}
