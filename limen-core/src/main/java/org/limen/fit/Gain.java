package org.limen.fit;

/**
 * How much better a bent fit is than a plain one: the F-test of nested models.
 *
 * @param plainSquares the plain fit's sum of squared residuals
 * @param bentSquares the bent fit's
 * @param extraParameters how many more parameters the bent fit has; an even number
 * @param freedom the bent fit's residual degrees of freedom
 */
public record Gain(double plainSquares, double bentSquares, int extraParameters, int freedom) {
  /** Stricter than the usual 0.05, because the place of a bend is searched for. */
  private static final double LEVEL = 0.005;

  /** The chance that noise alone gains this much. For an even count it has a closed form. */
  public double p() {
    if (freedom < 1 || !(bentSquares < plainSquares)) {
      return 1;
    }
    double ratio = bentSquares / plainSquares;
    double term = 1;
    double sum = 0;
    for (int j = 0; j < extraParameters / 2; j++) {
      sum += term;
      term *= (freedom / 2.0 + j) / (j + 1) * (1 - ratio);
    }
    return StrictMath.pow(ratio, freedom / 2.0) * sum;
  }

  /** Whether the bend stands out from the noise. */
  public boolean isReal() {
    return p() < LEVEL;
  }
}
