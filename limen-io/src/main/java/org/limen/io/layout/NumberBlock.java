package org.limen.io.layout;

import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.CellText;
import org.limen.io.header.Heading;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;

/**
 * The main block of numbers in a sheet whose headers say too little.
 *
 * @param nameRow the row that seems to name its columns; -1 if there is none
 * @param firstRow its first row
 */
record NumberBlock(int nameRow, int firstRow) {
  private static final int MAX_ROWS_TRIED = 2_000;
  private static final int MAX_HEADER_ROWS = 5;

  static Optional<NumberBlock> find(Grid grid) {
    int[] counts = new int[Math.min(grid.height(), MAX_ROWS_TRIED)];
    int[] cellsByCount = new int[grid.width() + 1];
    int usual = 0;
    for (int row = 0; row < counts.length; row++) {
      for (int column = 0; column < grid.width(row); column++) {
        counts[row] += grid.isTime(row, column) ? 1 : 0;
      }
      cellsByCount[counts[row]] += counts[row];
      usual = cellsByCount[counts[row]] > cellsByCount[usual] ? counts[row] : usual;
    }
    int bestStart = 0;
    int bestLength = 0;
    int start = 0;
    int misses = 0;
    for (int row = 0; usual > 0 && row < counts.length; row++) {
      if (2 * counts[row] <= usual) {
        // One odd row inside a long block does not end it.
        start = ++misses > 1 || row - start < MAX_HEADER_ROWS ? row + 1 : start;
      } else {
        misses = 0;
        if (row + 1 - start > bestLength) {
          bestStart = start;
          bestLength = row + 1 - start;
        }
      }
    }
    return bestLength == 0
        ? Optional.empty()
        : Optional.of(new NumberBlock(nameRowOver(grid, bestStart), bestStart));
  }

  /** The nearest row over the block that has words, other than units, over most of its columns. */
  private static int nameRowOver(Grid grid, int firstRow) {
    int unitRow = -1;
    for (int row = firstRow - 1; row >= Math.max(0, firstRow - MAX_HEADER_ROWS); row--) {
      int columns = 0;
      int words = 0;
      int units = 0;
      for (int column = 0; column < grid.width(firstRow); column++) {
        String cell = grid.text(row, column);
        if (grid.isTime(firstRow, column)) {
          if (columns++ == 0
              && (cell.endsWith(":") || Vocabulary.role(cell) == WordRole.PERSONAL)) {
            return isSubjectData(grid, row) ? unitRow : row;
          }
          words += CellText.key(cell).isEmpty() ? 0 : 1;
          units += Vocabulary.isUnit(cell) ? 1 : 0;
        }
      }
      if (words > 0 && 2 * units > words) {
        unitRow = row;
      } else if (5 * words >= 4 * columns) {
        return row;
      }
    }
    return unitRow;
  }

  /** Whether a row that starts like a label gives a person's data, and is no header of an id. */
  private static boolean isSubjectData(Grid grid, int row) {
    return IntStream.range(0, grid.width(row))
        .noneMatch(column -> Heading.of(grid.text(row, column)).isMeasured());
  }
}
