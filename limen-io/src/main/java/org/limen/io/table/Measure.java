package org.limen.io.table;

import java.util.Optional;
import org.limen.io.grid.Grid;
import org.limen.io.grid.Numerals;

/**
 * A number and the words after it, such as "76,7 kg".
 *
 * @param unit the rest of the text; may be empty
 */
record Measure(double value, String unit) {
  static Optional<Measure> parse(String text) {
    int end = 0;
    while (end < text.length() && "0123456789.,".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    double value = Numerals.lenient(text.substring(0, end));
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(new Measure(value, text.substring(end).trim()));
  }

  static Optional<Measure> of(Grid grid, int row, int column) {
    double number = grid.number(row, column);
    return Double.isNaN(number)
        ? parse(grid.text(row, column))
        : Optional.of(new Measure(number, ""));
  }
}
