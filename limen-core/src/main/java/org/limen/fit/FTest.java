package org.limen.fit;

import org.apache.commons.math3.special.Beta;

/**
 * How much better a bent fit is than a plain one: the F-test of nested models.
 *
 * @param plainSquares the plain fit's sum of squared residuals
 * @param bentSquares the bent fit's
 * @param extraParameters how many more parameters the bent fit has
 * @param freedom the bent fit's residual degrees of freedom
 */
public record FTest(double plainSquares, double bentSquares, int extraParameters, int freedom) {
  /** Stricter than the usual 0.05, because the place of a bend is searched for. */
  private static final double LEVEL = 0.005;

  /** The chance that noise alone gains this much. */
  public double p() {
    if (freedom < 1 || !(bentSquares < plainSquares)) {
      return 1;
    }
    // The upper tail of the F distribution, in the form that keeps small values exact.
    return Beta.regularizedBeta(bentSquares / plainSquares, freedom / 2.0, extraParameters / 2.0);
  }

  /** Whether the bend stands out from the noise. */
  public boolean isReal() {
    return p() < LEVEL;
  }
}
