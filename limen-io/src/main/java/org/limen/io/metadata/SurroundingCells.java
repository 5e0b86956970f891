package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.layout.TableLayout;

/** The cells that belong to a test and lie outside its table: around it, and on other sheets. */
public final class SurroundingCells {
  /** The first cells of one row. */
  record Strip(Grid grid, int row, int width) {
    String text(int column) {
      return column < width ? grid.text(row, column) : "";
    }
  }

  private final TableLayout table;
  private final List<Grid> otherSheets;

  public SurroundingCells(TableLayout table, List<Grid> otherSheets) {
    this.table = table;
    this.otherSheets = otherSheets;
  }

  /**
   * The rows that have text, in order, up to so many from each side of the table and each sheet.
   */
  List<Strip> strips(int most) {
    List<Strip> strips = new ArrayList<>();
    Grid grid = table.grid();
    add(strips, grid, 0, Math.min(table.top(), most), grid.width());
    add(strips, grid, table.top(), Math.min(table.end(), table.top() + most), table.left());
    add(strips, grid, table.end(), Math.min(grid.height(), table.end() + most), grid.width());
    for (Grid sheet : otherSheets) {
      add(strips, sheet, 0, Math.min(sheet.height(), most), sheet.width());
    }
    return strips;
  }

  private static void add(List<Strip> strips, Grid grid, int from, int to, int width) {
    for (int row = from; width > 0 && row < to; row++) {
      if (grid.hasText(row)) {
        strips.add(new Strip(grid, row, Math.min(width, grid.width(row))));
      }
    }
  }
}
