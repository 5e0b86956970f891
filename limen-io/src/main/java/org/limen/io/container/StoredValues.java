package org.limen.io.container;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Turns values as programs store them into cells as a spreadsheet shows them. */
public final class StoredValues {
  private static final DateTimeFormatter AFTER_HOURS =
      new DateTimeFormatterBuilder()
          .appendPattern(":mm:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 3, true)
          .toFormatter(Locale.ROOT);

  private StoredValues() {}

  /** A hundred times the fraction, without the rounding that a multiplication would add. */
  public static double percent(double fraction) {
    return Double.isFinite(fraction)
        ? BigDecimal.valueOf(fraction).movePointRight(2).doubleValue()
        : fraction;
  }

  /** In text, a duration is stored as a time on the day before Excel's first. */
  public static String withoutDayZero(String dateAndTime) {
    return dateAndTime.replaceFirst("^1899-12-3[01]T", "");
  }

  /** Milliseconds as "h:mm:ss.fff", so that they are read as if typed. */
  public static String clock(long milliseconds) {
    long size = Math.abs(milliseconds);
    return (milliseconds < 0 ? "-" : "")
        + size / 3_600_000
        + AFTER_HOURS.format(LocalTime.MIDNIGHT.plus(Duration.ofMillis(size)));
  }

  /** A duration of ISO 8601, such as "PT1M5S", as a clock; any other text as it is. */
  public static String durationAsClock(String text) {
    if (!(text.startsWith("P") || text.startsWith("-P")) || text.indexOf('T') < 0) {
      return text;
    }
    try {
      return clock(Math.round(Duration.parse(text).toNanos() / 1e6));
    } catch (DateTimeParseException | ArithmeticException notOne) {
      return text;
    }
  }
}
