package org.limen.statistics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.limen.fit.ArrayMath;
import org.limen.result.Interval;

/**
 * The centre and spread of a sample.
 *
 * @param count the number of values, at least one
 * @param mean their mean
 * @param sd their standard deviation; absent for one value
 * @param p10 the 10th percentile, interpolated as R does by default
 * @param median the median
 * @param p90 the 90th percentile
 */
public record Descriptives(
    int count, double mean, OptionalDouble sd, double p10, double median, double p90) {
  /** Describes a column; empty if it has no value. */
  public static Optional<Descriptives> of(double[] column) {
    double[] values = present(column);
    if (values.length == 0) {
      return Optional.empty();
    }
    double mean = ArrayMath.mean(values);
    OptionalDouble sd =
        values.length < 2
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.sqrt(squares(values) / (values.length - 1)));
    return Optional.of(
        new Descriptives(
            values.length,
            mean,
            sd,
            ArrayMath.quantile(values, 0.1),
            ArrayMath.median(values),
            ArrayMath.quantile(values, 0.9)));
  }

  /** The standard error of the mean. */
  public OptionalDouble se() {
    return sd.isPresent() ? OptionalDouble.of(sd.getAsDouble() / Math.sqrt(count)) : sd;
  }

  /** The 95% interval of the mean, from Student's t. */
  public Optional<Interval> meanInterval() {
    if (sd.isEmpty()) {
      return Optional.empty();
    }
    double half =
        new TDistribution(count - 1).inverseCumulativeProbability(0.975) * se().getAsDouble();
    return Optional.of(new Interval(mean - half, mean + half));
  }

  /** The standard deviation over the mean, which must be positive. */
  public OptionalDouble coefficientOfVariation() {
    return sd.isPresent() && mean > 0
        ? OptionalDouble.of(sd.getAsDouble() / mean)
        : OptionalDouble.empty();
  }

  static double[] present(double[] column) {
    return Arrays.stream(column).filter(Double::isFinite).toArray();
  }

  /** The sum of squares about the mean; exactly 0 for equal values, whose mean may be rounded. */
  static double squares(double[] values) {
    if (ArrayMath.min(values) == ArrayMath.max(values)) {
      return 0;
    }
    double mean = ArrayMath.mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum;
  }

  /** The difference of two numbers as they were typed, so that 0.3 − 0.2 ties with 0.2 − 0.1. */
  static double difference(double first, double second) {
    return BigDecimal.valueOf(first).subtract(BigDecimal.valueOf(second)).doubleValue();
  }
}
