package org.limen.result;

/**
 * A range of values; for a threshold, its 95% interval.
 *
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double low, double high) {
  /** Whether the value lies inside, or on an end. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** The distance between the ends. */
  public double width() {
    return high - low;
  }
}
