package org.limen.plot;

import org.limen.recording.Channel;

/**
 * One axis of a plot.
 *
 * @param key a channel's key, {@code time_s}, or empty for a derived quantity
 * @param label its name for a reader
 * @param unit its unit; empty for a pure number
 */
public record Axis(String key, String label, String unit) {
  /** Seconds on the recording's clock. */
  public static final Axis TIME = new Axis("time_s", "Time", "s");

  /** The axis of a channel. */
  public static Axis of(Channel channel) {
    return new Axis(channel.key(), channel.label(), channel.unit());
  }

  /** The axis of a derived quantity. */
  public static Axis of(String label, String unit) {
    return new Axis("", label, unit);
  }
}
