package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordTag;
import org.limen.io.layout.SheetLayout;
import org.limen.io.layout.TableLayout;
import org.limen.io.table.Margins;
import org.limen.io.table.TestTable;
import org.limen.recording.Source;

/** The cells that belong to a test and lie outside its table: around it, and on other sheets. */
public final class SurroundingCells {
  /** The first cells of one row. */
  record Strip(Grid grid, int row, int width) {
    String text(int column) {
      return column < width ? grid.text(row, column) : "";
    }

    String shown(int column) {
      return column < width ? grid.shown(row, column) : "";
    }

    /** The first cell that holds anything among so many after one; -1 if there is none. */
    int nextFilled(int column, int reach) {
      return IntStream.rangeClosed(column + 1, Math.min(width - 1, column + reach))
          .filter(each -> !grid.isEmpty(row, each))
          .findFirst()
          .orElse(-1);
    }

    /** Whether it has one cell only, which is not a label with its value. */
    boolean isTitle() {
      return nextFilled(grid.firstFilled(row), width) < 0
          && !text(grid.firstFilled(row)).matches(".*:.*\\S");
    }

    /** Whether a word in a cell from this one on has a tag. */
    boolean mentions(int from, WordTag tag) {
      return IntStream.range(from, width)
          .anyMatch(column -> Vocabulary.mentions(text(column), tag));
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

  /**
   * The same without the rows that may be another person's. Between two tables, those are the rows
   * that follow the upper one with no empty row, if an empty row parts them from the lower one.
   */
  List<Strip> ownStrips(int most) {
    List<Strip> strips = strips(most);
    if (test.name().part() == Source.Part.WHOLE) {
      return strips;
    }
    Grid grid = table().grid();
    Margins.RowRange above = test.margins().above();
    int gap =
        above.from() == 0
            ? 0
            : IntStream.rangeClosed(above.from(), Math.min(above.to(), grid.height() - 1))
                .filter(row -> !grid.followsDirectly(row))
                .findFirst()
                .orElse(0);
    strips.removeIf(
        strip -> strip.grid().equals(grid) && (strip.row() < gap || strip.row() >= below().from()));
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
