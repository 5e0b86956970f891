package org.limen.io.number;

import java.util.Optional;
import org.limen.io.header.CellText;

/**
 * A time that is written with colons or with its unit.
 *
 * @param seconds its value, where two parts are minutes and seconds
 * @param parts 2 or 3, without the fraction
 * @param lastPart the whole seconds as written, which are hundredths if they pass 59
 * @param timeOfDay whether a date, AM or PM shows it to be a wall clock
 */
public record ClockCell(double seconds, int parts, int lastPart, boolean timeOfDay) {
  private static final int MAX_LENGTH = 40;

  /** Reads "-1:05", "0:01:05,250", "1:05:09 PM", such a time beside a date, or a duration. */
  public static Optional<ClockCell> parse(String text) {
    int colon = text.indexOf(':');
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    if (colon < 0 || text.contains(" day")) {
      return withUnit(text).or(() -> duration(text));
    }
    int start = colon;
    while (start > 0 && isDigit(text.charAt(start - 1))) {
      start--;
    }
    String before = text.substring(0, start).trim();
    boolean negative = before.equals("-") || before.equals("\u2212");
    boolean dated = isDate(before);
    if (start == colon || colon - start > 4 || !(before.isEmpty() || negative || dated)) {
      return Optional.empty();
    }
    double seconds = 0;
    int parts = 0;
    int part = 0;
    int at = start - 1;
    do {
      int end = digitsEnd(text, ++at);
      if (end == at || (parts > 0 && end - at > 2)) {
        return Optional.empty();
      }
      part = Integer.parseInt(text, at, end, 10);
      seconds = 60 * seconds + part;
      at = end;
    } while (++parts < 3 && at < text.length() && text.charAt(at) == ':');
    if (at < text.length() && ".,:".indexOf(text.charAt(at)) >= 0) {
      int end = digitsEnd(text, ++at);
      int last = Math.min(end, at + 9);
      seconds += end == at ? 0 : Integer.parseInt(text, at, last, 10) / Math.pow(10, last - at);
      at = end;
    }
    String after = at == text.length() ? "" : CellText.key(text.substring(at));
    boolean halfDay = after.startsWith("am") || after.startsWith("pm");
    dated |= isDate(after);
    if (!(at == text.length() || halfDay || dated || after.equals("min") || after.equals("h"))) {
      return Optional.empty();
    }
    if (parts == 2 && (dated || halfDay)) {
      seconds *= 60;
      parts = 3;
      part = 0;
    }
    if (halfDay) {
      seconds = seconds % (12 * 3600) + (after.startsWith("pm") ? 12 * 3600 : 0);
    }
    // Programs write a duration as a time on the day with which spreadsheets start.
    boolean wall = halfDay || (dated && !before.contains("1899") && !before.contains("1900"));
    return Optional.of(new ClockCell(negative ? -seconds : seconds, parts, part, wall));
  }

  private static Optional<ClockCell> duration(String text) {
    double seconds = Durations.seconds(text);
    return Double.isNaN(seconds)
        ? Optional.empty()
        : Optional.of(new ClockCell(seconds, 3, 0, false));
  }

  /** Reads "90 s" or "1.5 min". */
  private static Optional<ClockCell> withUnit(String text) {
    boolean minutes = text.endsWith("min");
    if (!isDigit(text.charAt(0)) || !(minutes || text.endsWith("s"))) {
      return Optional.empty();
    }
    double number =
        NumberParser.lenient(text.substring(0, text.length() - (minutes ? 3 : 1)).trim());
    return Double.isNaN(number)
        ? Optional.empty()
        : Optional.of(new ClockCell(minutes ? 60 * number : number, 2, 0, false));
  }

  private static boolean isDate(String text) {
    if (text.length() < 6) {
      return false;
    }
    long digits = text.chars().filter(ClockCell::isDigit).count();
    return digits >= 4 && digits <= 8 && text.length() - digits <= 10;
  }

  private static int digitsEnd(String text, int from) {
    int end = from;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
