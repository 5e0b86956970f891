package org.limen.fit;

/**
 * Levenberg-Marquardt least squares for a handful of parameters.
 *
 * <p>It refuses steps out of an allowed region, and allocates almost nothing; the general solvers
 * offer neither, and a test needs several fits within a fraction of a millisecond.
 */
final class Marquardt {
  private static final int MAX_STEPS = 60;
  private static final double DIFFERENCE = 1e-7;
  private static final double TOLERANCE = 1e-6;
  private static final double MAX_DAMPING = 1e4;

  private Marquardt() {}

  /** What is minimised. */
  interface Problem {
    int residualCount();

    /** Fills in the residuals and returns their sum of squares. */
    double residuals(double[] parameters, double[] into);

    boolean allows(double[] parameters);
  }

  /** The best parameters found from a start, varying only those at the given indices. */
  static double[] minimise(Problem problem, double[] start, int[] free) {
    double[] best = start.clone();
    double[] residuals = new double[problem.residualCount()];
    double[] scratch = new double[residuals.length];
    double[][] jacobian = new double[free.length][residuals.length];
    double damping = 1e-3;
    for (int step = 0; step < MAX_STEPS; step++) {
      double cost = problem.residuals(best, residuals);
      differentiate(problem, best, free, residuals, jacobian);
      double[][] normal = new double[free.length][free.length];
      double[] gradient = new double[free.length];
      for (int i = 0; i < free.length; i++) {
        gradient[i] = Sample.dot(jacobian[i], residuals);
        for (int j = 0; j <= i; j++) {
          normal[i][j] = Sample.dot(jacobian[i], jacobian[j]);
          normal[j][i] = normal[i][j];
        }
      }
      double lowered = cost;
      for (; !(lowered < cost) && damping < MAX_DAMPING; damping *= 10) {
        double[] trial = moved(best, free, normal, gradient, damping);
        lowered = problem.allows(trial) ? problem.residuals(trial, scratch) : cost;
        if (lowered < cost) {
          best = trial;
          damping /= 100;
        }
      }
      if (!(lowered < cost * (1 - TOLERANCE))) {
        break;
      }
    }
    return best;
  }

  private static void differentiate(
      Problem problem, double[] at, int[] free, double[] residuals, double[][] jacobian) {
    for (int i = 0; i < free.length; i++) {
      double[] nudged = at.clone();
      nudged[free[i]] += DIFFERENCE;
      problem.residuals(nudged, jacobian[i]);
      for (int r = 0; r < residuals.length; r++) {
        jacobian[i][r] = (jacobian[i][r] - residuals[r]) / DIFFERENCE;
      }
    }
  }

  private static double[] moved(
      double[] from, int[] free, double[][] normal, double[] gradient, double damping) {
    double[][] damped = new double[free.length][];
    for (int i = 0; i < free.length; i++) {
      damped[i] = normal[i].clone();
      // The constant holds a parameter that no point depends on.
      damped[i][i] += damping * (normal[i][i] + 1e-3);
    }
    double[] step = LinearSystem.solve(damped, gradient.clone());
    double[] moved = from.clone();
    for (int i = 0; i < free.length; i++) {
      moved[free[i]] -= step[i];
    }
    return moved;
  }
}
