package org.limen.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limen.io.grid.Grid;
import org.limen.io.layout.TableLayout;
import org.limen.recording.Message;
import org.limen.text.Text;

/** Names the columns of a workbook that a program wrote and no spreadsheet has calculated. */
final class UncalculatedFormulas {
  static final String FAULT =
      "formulas that were never calculated, or that all give 0. Open the workbook in a"
          + " spreadsheet program and save it.";

  private UncalculatedFormulas() {}

  /** A refusal of a table, after the formulas that may be its cause. */
  static Message before(Message refusal, TableLayout table) {
    return refusal.after(in(table).map(cause -> cause + " ").orElse(""));
  }

  /** The sentences, if a recognised column has such formulas and no value. */
  static Optional<String> in(TableLayout table) {
    Grid grid = table.grid();
    List<Integer> columns =
        grid.uncalculatedColumns()
            .filter(
                column ->
                    column < table.headings().size()
                        && !table.headings().get(column).meanings().isEmpty())
            .filter(
                column ->
                    Arrays.stream(table.rows())
                        .skip(1)
                        .noneMatch(row -> Math.abs(grid.roughTime(row, column)) > 0))
            .boxed()
            .toList();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    List<String> lost =
        columns.stream()
            .map(column -> table.headings().get(column).meanings().get(0).label())
            .distinct()
            .toList();
    String fault = " cannot be read. Under " + table.listed(columns) + " there are " + FAULT;
    return Optional.of(Text.list(lost) + fault);
  }
}
