package org.limen.io.channel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.fit.Line;
import org.limen.io.header.Quantity;
import org.limen.io.number.Magnitudes;

/**
 * Judges from its numbers whether a column under an unusual header is the signal that it seems to
 * be.
 */
final class SignalLooks {
  /** A heart rate and a load follow VO2 at least this closely; a reserve or a target does not. */
  private static final double LEAST_CORRELATION = 0.4;

  /** A watt on the pedals costs about 10 ml/min of oxygen; a watt of metabolic power costs 3. */
  private static final double LEAST_UPTAKE_PER_WATT = 6;

  /** Breathing, which is also counted in "bpm", stays under this. */
  private static final double LEAST_HEART_RATE = 70;

  private SignalLooks() {}

  /**
   * Whether the quantity is one that a header's unit, or one word of many, is enough to suggest.
   */
  static boolean mayMislead(Quantity quantity) {
    return quantity == Quantity.HR || quantity == Quantity.POWER || quantity == Quantity.SPEED;
  }

  static boolean fit(MeasuredColumn column, Optional<MeasuredColumn> uptake) {
    Quantity quantity = column.quantity();
    double[] values = column.values();
    if (!mayMislead(quantity)) {
      return true;
    }
    boolean varies =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).distinct().limit(2).count() > 1;
    if (!varies || (quantity == Quantity.HR && Magnitudes.high(values) < LEAST_HEART_RATE)) {
      return false;
    }
    return uptake
        .map(MeasuredColumn::values)
        .map(
            vo2 ->
                correlation(values, vo2) > LEAST_CORRELATION
                    && (quantity != Quantity.POWER
                        || Magnitudes.ratio(vo2, values) > LEAST_UPTAKE_PER_WATT))
        .orElse(true);
  }

  private static double correlation(double[] first, double[] second) {
    int[] both =
        IntStream.range(0, first.length).filter(i -> !Double.isNaN(first[i] + second[i])).toArray();
    if (both.length < 3) {
      return 0;
    }
    return Line.fit(
            Arrays.stream(both).mapToDouble(i -> first[i]).toArray(),
            Arrays.stream(both).mapToDouble(i -> second[i]).toArray())
        .correlation();
  }
}
