package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.layout.SheetLayout;
import org.limen.io.layout.TableLayout;
import org.limen.io.table.Margins;
import org.limen.io.table.TestTable;

/** The cells that belong to a test and lie outside its table: around it, and on other sheets. */
public final class SurroundingCells {
  /** The first cells of one row. */
  record Strip(Grid grid, int row, int width) {
    String text(int column) {
      return column < width ? grid.text(row, column) : "";
    }
  }

  private final TestTable test;

  public SurroundingCells(TestTable test) {
    this.test = test;
  }

  TableLayout table() {
    return test.layout();
  }

  /** The rows under the table that are about this test. */
  Margins.RowRange below() {
    return test.margins().below();
  }

  /** The tables on the sheets of subject data and results. */
  List<TableLayout> sideTables() {
    return test.sideSheets().stream().flatMap(sheet -> sheet.tables().stream()).toList();
  }

  /**
   * The rows that have text, in order, up to so many from each side of the table and each sheet.
   */
  List<Strip> strips(int most) {
    List<Strip> strips = new ArrayList<>();
    Grid grid = table().grid();
    Margins margins = test.margins();
    add(strips, grid, margins.above(), most, grid.width());
    add(strips, grid, margins.beside(), most, table().left());
    add(strips, grid, margins.below(), most, grid.width());
    for (SheetLayout sheet : test.sideSheets()) {
      add(
          strips,
          sheet.grid(),
          new Margins.RowRange(0, sheet.grid().height()),
          most,
          sheet.grid().width());
    }
    return strips;
  }

  private static void add(
      List<Strip> strips, Grid grid, Margins.RowRange rows, int most, int width) {
    for (int row = rows.from(); width > 0 && row < Math.min(rows.to(), rows.from() + most); row++) {
      if (grid.hasText(row)) {
        strips.add(new Strip(grid, row, Math.min(width, grid.width(row))));
      }
    }
  }
}
