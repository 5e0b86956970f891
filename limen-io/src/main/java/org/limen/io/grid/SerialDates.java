package org.limen.io.grid;

import java.time.LocalDate;

/** Writes Excel's dates and durations as text, so that they are read as typed clocks are. */
final class SerialDates {
  private static final long DAY_MS = 86_400_000;

  /** A count of days above this is a date; under it, a duration. */
  private static final int FIRST_DATE = 366;

  private static final int LAST_DATE = 2_958_465;
  private static final int DAYS_1900_TO_1970 = 25_569;
  private static final int DAYS_1900_TO_1904 = 1_462;

  private SerialDates() {}

  /** Whether a number format shows a date or a time. */
  static boolean isClockFormat(int id, String code) {
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
      return true;
    }
    char skipUntil = 0;
    for (int i = 0; i < code.length(); i++) {
      char c = Character.toLowerCase(code.charAt(i));
      if (skipUntil != 0) {
        skipUntil = c == skipUntil ? 0 : skipUntil;
      } else if (c == '"' || c == '[') {
        skipUntil = c == '[' ? ']' : c;
      } else if (c == '\\' || c == '_') {
        i++;
      } else if (c == '0' || c == '#') {
        return false;
      } else if ("dmyhs".indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Sets a cell to "h:mm:ss.fff", after "yyyy-mm-dd" if the days are a date. */
  static void put(GridBuilder grid, int column, double days, boolean from1904) {
    if (!(Math.abs(days) <= LAST_DATE)) {
      grid.number(column, days);
      return;
    }
    long ms = Math.round(Math.abs(days) * DAY_MS);
    StringBuilder text = new StringBuilder(days < 0 ? "-" : "");
    if (days > FIRST_DATE) {
      long epochDay = ms / DAY_MS - DAYS_1900_TO_1970 + (from1904 ? DAYS_1900_TO_1904 : 0);
      text.append(LocalDate.ofEpochDay(epochDay));
      ms %= DAY_MS;
      if (ms == 0) {
        grid.text(column, text.toString());
        return;
      }
      text.append(' ');
    }
    text.append(ms / 3_600_000);
    append(text, ':', ms / 60_000 % 60, 100);
    append(text, ':', ms / 1000 % 60, 100);
    if (ms % 1000 != 0) {
      append(text, '.', ms % 1000, 1000);
    }
    grid.text(column, text.toString());
  }

  /** The leading 1 of the sum keeps the value's zeros, and then makes way for the mark. */
  private static void append(StringBuilder text, char mark, long value, int ceiling) {
    int place = text.length();
    text.append(ceiling + value).setCharAt(place, mark);
  }
}
