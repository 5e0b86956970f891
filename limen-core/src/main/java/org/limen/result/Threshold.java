package org.limen.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.limen.recording.Channel;

/** A threshold, or the reason why there is none. */
public sealed interface Threshold {
  /** {@code found}, {@code indeterminate} or {@code not_reached}, as in JSON. */
  String status();

  /**
   * A threshold that was found.
   *
   * @param time seconds on the recording's clock
   * @param values every channel that was recorded there, each in its unit
   * @param timeInterval the 95% interval in seconds, where the method gives one
   * @param intervals the 95% interval of each channel for which the method gives one
   */
  record Found(
      double time,
      Map<Channel, Double> values,
      Optional<Interval> timeInterval,
      Map<Channel, Interval> intervals)
      implements Threshold {
    /** Keeps copies in the order of the channels. */
    public Found {
      values = ordered(values);
      intervals = ordered(intervals);
    }

    /** A threshold with no interval. */
    public Found(double time, Map<Channel, Double> values) {
      this(time, values, Optional.empty(), Map.of());
    }

    @Override
    public String status() {
      return "found";
    }

    /** Whether the channel was recorded at the threshold. */
    public boolean has(Channel channel) {
      return values.containsKey(channel);
    }

    /**
     * A channel's value at the threshold.
     *
     * @throws NoSuchElementException if it was not recorded; see {@link #has}
     */
    public double value(Channel channel) {
      Double value = values.get(channel);
      if (value == null) {
        throw new NoSuchElementException(channel.label() + " was not recorded at this threshold.");
      }
      return value;
    }

    /** A channel's 95% interval. */
    public Optional<Interval> interval(Channel channel) {
      return Optional.ofNullable(intervals.get(channel));
    }

    /** A copy with one value set. */
    public Found with(Channel channel, double value) {
      Map<Channel, Double> changed = new HashMap<>(values);
      changed.put(channel, value);
      return new Found(time, changed, timeInterval, intervals);
    }

    /** A copy with one channel's interval set. */
    public Found withInterval(Channel channel, Interval interval) {
      Map<Channel, Interval> changed = new HashMap<>(intervals);
      changed.put(channel, interval);
      return new Found(time, values, timeInterval, changed);
    }

    /** A copy with the interval in time set. */
    public Found withTimeInterval(Interval interval) {
      return new Found(time, values, Optional.of(interval), intervals);
    }

    private static <T> Map<Channel, T> ordered(Map<Channel, T> map) {
      Map<Channel, T> ordered = new EnumMap<>(Channel.class);
      ordered.putAll(map);
      return Collections.unmodifiableMap(ordered);
    }
  }

  /** Either way of having no threshold. */
  sealed interface Absent extends Threshold {
    /** The cause, in a physiologist's words. */
    String reason();
  }

  /**
   * The data do not show where the threshold is.
   *
   * @param reason the cause
   */
  record Indeterminate(String reason) implements Absent {
    @Override
    public String status() {
      return "indeterminate";
    }
  }

  /**
   * The test ended before the threshold.
   *
   * @param reason what shows it
   */
  record NotReached(String reason) implements Absent {
    @Override
    public String status() {
      return "not_reached";
    }
  }
}
