package org.limen.io.container.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;

/**
 * The cells of one xls sheet. Its records may come in any order, so they wait here until it ends.
 */
final class XlsSheet {
  private final GridBuilder grid;

  /** The row, column and serial number of each cell, packed so that millions of them fit. */
  private final LongStream.Builder places = LongStream.builder();

  private final DoubleStream.Builder numbers = DoubleStream.builder();
  private final IntStream.Builder styles = IntStream.builder();
  private final List<String> texts = new ArrayList<>();
  private int formulaRow;
  private int formulaColumn;

  XlsSheet(GridBuilder grid) {
    this.grid = grid;
  }

  void number(int row, int column, double value, int style) {
    add(row, column, value, style, "");
  }

  /** A result that is text is NaN here, and follows in a record of its own. */
  void formula(int row, int column, double result, int style) {
    grid.formula(column, result != 0);
    number(row, column, result, style);
    formulaRow = row;
    formulaColumn = column;
  }

  void formulaText(String result) {
    text(formulaRow, formulaColumn, result);
  }

  void text(int row, int column, String text) {
    add(row, column, Double.NaN, 0, text);
  }

  Grid finish(CellFormats formats) {
    long[] sorted = places.build().sorted().toArray();
    double[] values = numbers.build().toArray();
    int[] styleOf = styles.build().toArray();
    for (int i = 0; i < sorted.length; i++) {
      int row = (int) (sorted[i] >>> 40);
      int column = (int) (sorted[i] >>> 24) & 0xffff;
      int cell = (int) sorted[i] & 0xffffff;
      formats.put(grid, column, values[cell], styleOf[cell]);
      grid.text(column, texts.get(cell));
      if (i + 1 == sorted.length || sorted[i + 1] >>> 40 != row) {
        grid.endRow(row + 1);
      }
    }
    return grid.workbookSheet();
  }

  private void add(long row, long column, double number, int style, String text) {
    places.add((row & 0xffff) << 40 | (column & 0xffff) << 24 | texts.size());
    numbers.add(number);
    styles.add(style & 0xffff);
    texts.add(text);
  }
}
