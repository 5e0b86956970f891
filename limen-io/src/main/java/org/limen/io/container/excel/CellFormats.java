package org.limen.io.container.excel;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.limen.io.container.StoredValues;
import org.limen.io.grid.GridBuilder;

/**
 * The number formats of a workbook. A cell is read as it is shown: a time, a percentage or a
 * number.
 */
final class CellFormats {
  private enum Kind {
    NUMBER,
    PERCENT,
    CLOCK
  }

  /** Quoted or escaped text, colours and conditions, none of which changes a number. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_].");

  private static final Pattern CLOCK = Pattern.compile("(?i)[^0#]*?[dmyhs]");
  private static final int MAX_CODE_LENGTH = 255;

  private static final long DAY_MS = 86_400_000;

  /** A count of days above this is a date; under it, a duration. */
  private static final int FIRST_DATE = 366;

  private static final int LAST_DATE = 2_958_465;

  private final Map<Integer, Kind> defined = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  void countFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  void define(int format, String code) {
    defined.put(format, kindOf(code));
  }

  /** Adds the next style. Cells name a style by its place, and a style names a format. */
  void addStyle(int format) {
    formatOfStyle.add(format);
  }

  /** Sets a cell of the open row. Carts leave out styles, which Excel does without. */
  void put(GridBuilder grid, int column, double value, int style) {
    int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    Kind kind = defined.getOrDefault(format, builtIn(format));
    if (kind == Kind.CLOCK && Math.abs(value) <= LAST_DATE) {
      grid.text(column, clock(value));
    } else {
      grid.number(column, kind == Kind.PERCENT ? StoredValues.percent(value) : value);
    }
  }

  static boolean isPercent(String code) {
    return kindOf(code) == Kind.PERCENT;
  }

  private static Kind kindOf(String code) {
    String bare =
        LITERAL.matcher(code.substring(0, Math.min(code.length(), MAX_CODE_LENGTH))).replaceAll("");
    return CLOCK.matcher(bare).lookingAt()
        ? Kind.CLOCK
        : bare.contains("%") ? Kind.PERCENT : Kind.NUMBER;
  }

  private static Kind builtIn(int format) {
    boolean clock = (format >= 14 && format <= 22) || (format >= 45 && format <= 47);
    return clock ? Kind.CLOCK : format == 9 || format == 10 ? Kind.PERCENT : Kind.NUMBER;
  }

  /** "h:mm:ss.fff", after "yyyy-mm-dd" if the days are a date, so that it is read as if typed. */
  private String clock(double days) {
    long ms = Math.round(Math.abs(days) * DAY_MS);
    if (days <= FIRST_DATE) {
      return StoredValues.clock(days < 0 ? -ms : ms);
    }
    return dayZero.plusDays(ms / DAY_MS)
        + (ms % DAY_MS == 0 ? "" : " " + StoredValues.clock(ms % DAY_MS));
  }
}
