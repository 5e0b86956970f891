package org.limen.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Quantity;
import org.limen.io.layout.TableLayout;
import org.limen.recording.Message;
import org.limen.recording.Remedy;

/** Finds the tests whose rows take turns in one table, where no header says whose they are. */
final class InterleavedTests {
  /** A person's own rows are at least this much smoother than the mixture. */
  private static final double SMOOTHER = 0.6;

  /** So many rows show whether a column takes turns. */
  private static final int SAMPLE_ROWS = 60;

  private static final int MOST_COLUMNS_TRIED = 10;

  /** No heart changes its rate by this much from one row to the next, row after row. */
  private static final double ZIGZAG_BPM = 6;

  private InterleavedTests() {}

  /** The column with an unknown header that parts the rows into smooth series. */
  static OptionalInt column(TableLayout table) {
    int[] rows = table.rows();
    return IntStream.range(0, table.headings().size())
        .filter(
            column -> table.headings().get(column).meanings().stream().allMatch(Quantity::isWords))
        .filter(column -> takesTurns(table.grid(), rows, column))
        .limit(MOST_COLUMNS_TRIED)
        .filter(column -> smooths(table, RowGroups.by(table.grid(), rows, column)))
        .findFirst();
  }

  /** The sentence for a table that looks like a mixture, though nothing in it parts the rows. */
  static Optional<Message> suspicion(TableLayout table) {
    int[] rows = table.rows();
    if (table.time() < 0 || rows.length < SAMPLE_ROWS || table.columnsOf(Quantity.VO2).isEmpty()) {
      return Optional.empty();
    }
    Grid grid = table.grid();
    int repeats = 0;
    int zigzags = 0;
    int heart = table.columnsOf(Quantity.HR).stream().findFirst().orElse(-1);
    for (int i = 2; i < SAMPLE_ROWS; i++) {
      // Early rows, since one person's test may end long before the other's.
      int at = (rows.length - SAMPLE_ROWS) / 4 + i;
      repeats +=
          grid.roughTime(rows[at], table.time()) == grid.roughTime(rows[at - 1], table.time())
              ? 1
              : 0;
      if (heart >= 0) {
        double last = grid.number(rows[at], heart) - grid.number(rows[at - 1], heart);
        double before = grid.number(rows[at - 1], heart) - grid.number(rows[at - 2], heart);
        zigzags +=
            last * before < 0 && Math.min(Math.abs(last), Math.abs(before)) > ZIGZAG_BPM ? 1 : 0;
      }
    }
    if (repeats < 0.45 * SAMPLE_ROWS && zigzags < 0.4 * SAMPLE_ROWS) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            (zigzags > repeats
                    ? "The heart rate jumps up and down from row to row"
                    : "Most times stand in more than one row")
                + ", so the table may mix several tests. If a column tells them apart,",
            Remedy.Kind.COLUMN,
            "id=HEADER"));
  }

  /** Whether some rows have few different cells, which change often. */
  private static boolean takesTurns(Grid grid, int[] rows, int column) {
    int from = Math.max(0, rows.length - SAMPLE_ROWS) / 4;
    int[] sample = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + SAMPLE_ROWS));
    RowGroups groups = RowGroups.by(grid, sample, column);
    return groups.count() > 1
        && 4 * groups.changes() > sample.length
        && (2 * groups.count() <= sample.length || !grid.isNumeric(sample[0], column));
  }

  /** Whether each group lasts through much of the table, and is smoother than the whole. */
  private static boolean smooths(TableLayout table, RowGroups groups) {
    int[] rows = table.rows();
    List<int[]> parts = groups.split(rows);
    int span = rows[rows.length - 1] - rows[0];
    if (!groups.alternate()
        || parts.stream()
            .anyMatch(
                part ->
                    part.length < TestTable.FEWEST_ROWS
                        || 4 * (part[part.length - 1] - part[0]) < span)) {
      return false;
    }
    return EffortColumn.of(table, rows)
        .filter(
            effort ->
                effort.roughness(groups::at, groups.count())
                    < SMOOTHER * effort.roughness(index -> 0, 1))
        .isPresent();
  }
}
