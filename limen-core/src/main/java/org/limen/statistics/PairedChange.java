package org.limen.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.limen.fit.ArrayMath;

/**
 * How one quantity differs from another in the same tests.
 *
 * @param median the median of the first minus the second
 * @param test whether that is more than chance
 */
public record PairedChange(double median, SignedRank test) {
  /** Empty without a complete pair. */
  static Optional<PairedChange> of(PairedValues pairs) {
    double[] changes = pairs.method();
    double[] earlier = pairs.reference();
    Arrays.setAll(changes, i -> Descriptives.difference(changes[i], earlier[i]));
    return SignedRank.of(pairs).map(test -> new PairedChange(ArrayMath.median(changes), test));
  }
}
