package org.limen.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one sheet, row by row. */
final class GridBuilder {
  /** A decimal mark is the sheet's own if it is this many times as common as the other. */
  private static final int CLEAR_MAJORITY = 20;

  private final Optional<String> sheet;
  private final Allowance allowance;
  private final Spelling spelling;
  private final Numerals numerals = new Numerals();
  private final List<Grid.Row> rows = new ArrayList<>();
  private double[] numbers = new double[0];
  private @Nullable String[] texts = new String[0];
  private int rowWidth;
  private boolean rowHasText;
  private boolean rowHasNumber;
  private int width;

  GridBuilder(Optional<String> sheet, Allowance allowance, Spelling spelling) {
    allowance.sheet();
    this.sheet = sheet;
    this.allowance = allowance;
    this.spelling = spelling;
  }

  /** Sets a cell of the open row to a stored number. */
  void number(int column, double value) {
    if (Double.isFinite(value)) {
      reach(column);
      numbers[column] = value;
      rowHasNumber = true;
    }
  }

  /** Sets a cell of the open row to text, which may spell a number. */
  void text(int column, String text) {
    if (!text.isEmpty()) {
      text(column, text.toCharArray(), 0, text.length());
    }
  }

  /** Sets a cell of the open row to a stretch of characters, which may spell a number. */
  void text(int column, char[] characters, int start, int end) {
    reach(column);
    int from = start;
    int to = end;
    while (from < to && isPadding(characters[from])) {
      from++;
    }
    while (from < to && isPadding(characters[to - 1])) {
      to--;
    }
    if (from == to) {
      return;
    }
    double value = numerals.read(characters, from, to);
    if (!Double.isNaN(value)) {
      numbers[column] = value;
      rowHasNumber = true;
      if (spelling == Spelling.DROPPED) {
        return;
      }
    }
    allowance.text(to - from);
    texts[column] = new String(characters, from, to - from);
    rowHasText = true;
  }

  /** Closes the open row, which has this number in the file. */
  void endRow(int source) {
    if (rowHasText || rowHasNumber) {
      allowance.row(rowWidth);
      width = Math.max(width, rowWidth);
      double[] kept = Arrays.copyOf(numbers, rowWidth);
      rows.add(new Grid.Row(source, kept, rowHasText ? Arrays.copyOf(texts, rowWidth) : null));
    } else if (rowWidth > 1) {
      allowance.row(rowWidth);
    }
    rowWidth = 0;
    rowHasText = false;
    rowHasNumber = false;
  }

  /** The finished sheet of a workbook. */
  Grid workbookSheet() {
    return new Grid(this, Grid.Container.WORKBOOK, false, List.of());
  }

  Optional<String> sheet() {
    return sheet;
  }

  Grid.Row[] rows() {
    return rows.toArray(new Grid.Row[0]);
  }

  int width() {
    return width;
  }

  char decimalMark() {
    if (numerals.decimalPoints() > CLEAR_MAJORITY * numerals.decimalCommas()) {
      return '.';
    }
    return numerals.decimalCommas() > CLEAR_MAJORITY * numerals.decimalPoints() ? ',' : ' ';
  }

  private void reach(int column) {
    if (column >= numbers.length) {
      if (column >= Allowance.MAX_COLUMNS) {
        throw Allowance.past("16,384 columns");
      }
      int capacity = Math.min(2 * column + 16, Allowance.MAX_COLUMNS);
      numbers = Arrays.copyOf(numbers, capacity);
      texts = Arrays.copyOf(texts, capacity);
    }
    while (rowWidth <= column) {
      numbers[rowWidth] = Double.NaN;
      texts[rowWidth++] = null;
    }
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\u202f' || c == '\u200b' || c == '\ufeff';
  }
}
