package org.limen.report.words;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.recording.Channel;
import org.limen.result.Zone;

/** How a training zone's limits are written. */
public final class ZoneText {
  private ZoneText() {}

  /** The channels in which any of these zones has a limit. */
  public static List<Channel> channelsOf(List<Zone> zones) {
    return Stream.of(Channel.values())
        .filter(
            channel ->
                zones.stream()
                    .anyMatch(
                        zone -> zone.from().containsKey(channel) || zone.to().containsKey(channel)))
        .toList();
  }

  /** A zone's limits in one channel, without the unit. */
  public static String limits(Zone zone, Channel channel) {
    return limits(zone, channel, value -> ReportText.value(channel, value), "up to ", "above ");
  }

  /** A zone's limits in minutes for a kilometre, the slower one first. */
  public static String pace(Zone zone) {
    return limits(zone, Channel.SPEED, ReportText::pace, "slower than ", "faster than ");
  }

  /** A load that rises in steps can leave a zone no width. */
  private static String limits(
      Zone zone, Channel channel, Function<Double, String> digits, String below, String above) {
    Optional<String> from = Optional.ofNullable(zone.from().get(channel)).map(digits);
    Optional<String> to = Optional.ofNullable(zone.to().get(channel)).map(digits);
    if (zone.from().isEmpty()) {
      return to.map(below::concat).orElse(ReportText.NONE);
    }
    if (zone.to().isEmpty()) {
      return from.map(above::concat).orElse(ReportText.NONE);
    }
    if (from.isEmpty() || to.isEmpty()) {
      return ReportText.NONE;
    }
    return from.equals(to) ? "at " + from.get() : from.get() + "–" + to.get();
  }
}
