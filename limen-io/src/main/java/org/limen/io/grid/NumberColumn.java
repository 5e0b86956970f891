package org.limen.io.grid;

import java.util.Optional;
import org.limen.io.number.NumberParser;

/**
 * The numbers of one column, with cells such as "1,234" settled: by the decimal mark of the rest of
 * the sheet, else by the size of their neighbours.
 */
public final class NumberColumn {
  private final double[] values;
  private Optional<String> guess = Optional.empty();

  /** Reads a column in the given rows. */
  public NumberColumn(Grid grid, int column, int[] rows) {
    values = new double[rows.length];
    String example = "";
    for (int i = 0; i < rows.length; i++) {
      values[i] = grid.number(rows[i], column);
      if (Double.isNaN(values[i])
          && example.isEmpty()
          && NumberParser.hasTwoReadings(grid.text(rows[i], column))) {
        example = grid.text(rows[i], column);
      }
    }
    if (!example.isEmpty()) {
      settle(grid, column, rows, example);
    }
  }

  /** A value for each row asked for; NaN where the cell is no number. The array is not copied. */
  public double[] values() {
    return values;
  }

  /** How a cell was read, such as {@code "1,234" as 1234}, if the sheet's marks left it open. */
  public Optional<String> guess() {
    return guess;
  }

  private void settle(Grid grid, int column, int[] rows, String example) {
    char decimalMark = grid.decimalMark();
    int votes = votesForThousands(grid, column, rows);
    boolean byMark = decimalMark != ' ' && markOf(example) != decimalMark;
    // A column that came from elsewhere may differ from its sheet, and then its neighbours show it.
    boolean thousands = votes == 0 ? byMark : votes > 0;
    for (int i = 0; i < rows.length; i++) {
      String text = grid.text(rows[i], column);
      if (NumberParser.hasTwoReadings(text)) {
        boolean large = thousands == (markOf(text) == markOf(example));
        values[i] = large ? NumberParser.asThousands(text) : NumberParser.asDecimal(text);
      }
    }
    if ((decimalMark == ' ' && (votes == 0 || thousands)) || thousands != byMark) {
      double value =
          thousands ? NumberParser.asThousands(example) : NumberParser.asDecimal(example);
      guess = Optional.of('"' + example + "\" as " + NumberParser.write(value));
    }
  }

  /** Positive if the larger reading is the nearer to the plain numbers beside it. */
  private int votesForThousands(Grid grid, int column, int[] rows) {
    int votes = 0;
    for (int i = 0; i < rows.length; i++) {
      String text = grid.text(rows[i], column);
      if (!NumberParser.hasTwoReadings(text)) {
        continue;
      }
      double decimal = Math.abs(NumberParser.asDecimal(text));
      for (int beside = i - 1; beside <= i + 1; beside += 2) {
        double plain = beside >= 0 && beside < rows.length ? Math.abs(values[beside]) : 0;
        if (plain > 0) {
          // Thousands marks leave whole numbers beside them; between the readings lies sqrt(1000).
          votes += plain > 32 * decimal && (plain == Math.rint(plain) || plain > 100) ? 1 : -1;
        }
      }
    }
    return votes;
  }

  private static char markOf(String text) {
    return text.charAt(text.length() - 4);
  }
}
