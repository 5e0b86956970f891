package org.limen.change;

import java.util.Locale;
import java.util.Optional;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;

/**
 * One value in two tests.
 *
 * @param point where in the test it was taken
 * @param channel what was measured
 * @param before its value in the earlier test
 * @param after its value in the later test
 * @param size how the change compares with that between repeated tests; absent where nobody
 *     measured that
 */
public record Change(
    Point point, Channel channel, double before, double after, Optional<Size> size) {
  /** A place in a test. */
  public enum Point {
    VT1,
    VT2,
    PEAK;

    /** The threshold that lies here; none at the peak. */
    public Optional<ThresholdKind> threshold() {
      return this == PEAK ? Optional.empty() : Optional.of(ThresholdKind.valueOf(name()));
    }

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How a change compares with the differences between repeated tests. */
  public enum Size {
    /** Two in three repeated tests stay within this. */
    USUAL,
    /** Larger than that, but within what 19 in 20 repeated tests show. */
    UNCERTAIN,
    /** Fewer than 1 in 20 repeated tests differ this much. */
    LARGER;

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The later value minus the earlier one. */
  public double difference() {
    return after - before;
  }

  /** The difference in percent of the earlier value. */
  public double percent() {
    return 100 * difference() / before;
  }
}
