package org.limen.io.input;

import java.util.Optional;

/**
 * The user's word on what a column holds.
 *
 * @param channel {@code time}, {@code phase}, or a channel's key or short name
 * @param header the column's header
 * @param unit its unit, if the user names it
 */
public record ColumnChoice(String channel, String header, Optional<String> unit) {
  /**
   * Reads {@code CHANNEL=HEADER[:UNIT]}.
   *
   * @throws IllegalArgumentException if the text is not of that form
   */
  public static ColumnChoice parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new IllegalArgumentException("Write CHANNEL=HEADER[:UNIT], such as vo2=Oxygen:l/min.");
    }
    String[] rest = text.substring(equals + 1).split(":", 2);
    return new ColumnChoice(
        text.substring(0, equals),
        rest[0],
        rest.length > 1 ? Optional.of(rest[1]) : Optional.empty());
  }
}
