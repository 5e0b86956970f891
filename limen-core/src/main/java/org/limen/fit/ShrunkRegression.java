package org.limen.fit;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A regression for few rows, some of them wrong: a constant and weights of at least zero.
 *
 * <p>Errors follow Student's t, so a wrong row hardly counts. Each coefficient has a normal prior
 * about zero, so it stays small until the rows demand more.
 *
 * @param coefficients a weight for each input, and then the constant
 * @param logEvidence how well these priors explain the rows, by Laplace's approximation
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ShrunkRegression(double[] coefficients, double logEvidence) {
  /** The degrees of freedom. With these, up to a third of the rows may be wrong. */
  private static final double FREEDOM = 2;

  private static final int ROUNDS = 8;
  private static final int SWEEPS = 60;

  /**
   * One observation.
   *
   * @param inputs with 1 at the end for the constant
   * @param weight 1, or less for a row that is not independent; only whole rows show the noise
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Observation(double[] inputs, double target, double weight) {}

  /**
   * Fits by iteratively reweighted least squares.
   *
   * @param rows at least one of weight 1
   * @param priors the standard deviation of each coefficient before any row is seen
   * @param usualNoise that of an error; it counts as one more row
   */
  public static ShrunkRegression fit(List<Observation> rows, double[] priors, double usualNoise) {
    int size = priors.length;
    List<Observation> whole = rows.stream().filter(row -> row.weight() == 1).toList();
    double[] coefficients = new double[size];
    coefficients[size - 1] =
        ArrayMath.median(whole.stream().mapToDouble(Observation::target).toArray());
    double spread =
        ArrayMath.robustSpread(
            whole.stream().mapToDouble(row -> residual(row, coefficients)).toArray());
    double variance =
        (usualNoise * usualNoise + whole.size() * spread * spread) / (1 + whole.size());
    double logDeterminant = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double[][] precision = new double[size][size];
      double[] right = new double[size];
      for (Observation row : rows) {
        double weight = row.weight() * trust(row, coefficients, variance) / variance;
        for (int i = 0; i < size; i++) {
          right[i] += weight * row.inputs()[i] * row.target();
          for (int j = 0; j < size; j++) {
            precision[i][j] += weight * (row.inputs()[i] * row.inputs()[j]);
          }
        }
      }
      for (int i = 0; i < size; i++) {
        precision[i][i] += 1 / (priors[i] * priors[i]);
      }
      solve(precision, right, coefficients);
      CholeskyDecomposition cholesky =
          new CholeskyDecomposition(new Array2DRowRealMatrix(precision, false));
      logDeterminant = StrictMath.log(cholesky.getDeterminant());
      double free =
          Math.max(1, 1 + whole.size() - fitted(cholesky.getSolver().getInverse(), priors));
      double squares = usualNoise * usualNoise;
      for (Observation row : whole) {
        double residual = residual(row, coefficients);
        squares += trust(row, coefficients, variance) * residual * residual;
      }
      variance = squares / free;
    }
    double deviance =
        logDeterminant + StrictMath.log(variance) + usualNoise * usualNoise / variance;
    for (Observation row : rows) {
      double residual = residual(row, coefficients);
      deviance +=
          row.weight()
              * (StrictMath.log(variance)
                  + (FREEDOM + 1) * StrictMath.log1p(residual * residual / variance / FREEDOM));
    }
    for (int i = 0; i < size; i++) {
      double inPriors = coefficients[i] / priors[i];
      deviance += inPriors * inPriors + 2 * StrictMath.log(priors[i]);
    }
    return new ShrunkRegression(coefficients, -deviance / 2);
  }

  /** The mean of several fits' coefficients, each by its evidence. */
  public static double[] average(List<ShrunkRegression> fits) {
    double best = fits.stream().mapToDouble(ShrunkRegression::logEvidence).max().orElseThrow();
    double total = fits.stream().mapToDouble(fit -> StrictMath.exp(fit.logEvidence - best)).sum();
    double[] mean = new double[fits.get(0).coefficients.length];
    for (ShrunkRegression fit : fits) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += StrictMath.exp(fit.logEvidence - best) / total * fit.coefficients[i];
      }
    }
    return mean;
  }

  private static double residual(Observation row, double[] coefficients) {
    return row.target() - ArrayMath.dot(row.inputs(), coefficients);
  }

  private static double trust(Observation row, double[] coefficients, double variance) {
    double residual = residual(row, coefficients);
    return (FREEDOM + 1) / (FREEDOM + residual * residual / variance);
  }

  /** Coordinate descent, which keeps every weight at or above zero. */
  private static void solve(double[][] precision, double[] right, double[] coefficients) {
    int constant = coefficients.length - 1;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i <= constant; i++) {
        double next =
            coefficients[i]
                + (right[i] - ArrayMath.dot(precision[i], coefficients)) / precision[i][i];
        coefficients[i] = i == constant ? next : Math.max(0, next);
      }
    }
  }

  /** The effective number of coefficients: one that its prior holds in place counts as none. */
  private static double fitted(RealMatrix covariance, double[] priors) {
    double count = 0;
    for (int i = 0; i < priors.length; i++) {
      count += 1 - covariance.getEntry(i, i) / (priors[i] * priors[i]);
    }
    return count;
  }
}
