package org.limen.statistics;

import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Pearson's correlation.
 *
 * @param r the coefficient
 * @param p the two-sided probability of one as large without any correlation
 */
public record Correlation(double r, double p) {
  static Optional<Correlation> of(double[] x, double[] y) {
    if (x.length < 3 || Descriptives.squares(x) == 0 || Descriptives.squares(y) == 0) {
      return Optional.empty();
    }
    double r = Math.max(-1, Math.min(1, new PearsonsCorrelation().correlation(x, y)));
    // Student's tail in the form that keeps its digits when p is tiny.
    double p = Beta.regularizedBeta(1 - r * r, (x.length - 2) / 2.0, 0.5);
    return Optional.of(new Correlation(r, p));
  }
}
