package org.limen.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.TableLayout;

/** Tells the people and visits of one table apart by the columns whose headers name them. */
final class IdColumns {
  private final TableLayout table;
  private final int[] rows;
  private final List<Integer> used = new ArrayList<>();
  private RowGroups groups;

  IdColumns(TableLayout table) {
    this.table = table;
    rows = table.rows();
    groups = RowGroups.one(rows.length);
    for (int column : of(table)) {
      RowGroups own = RowGroups.by(table.grid(), rows, column);
      RowGroups finer = groups.and(own);
      if (finer.count() > groups.count()
          && (table.isChosen(column) || partsTests(column, own, finer))) {
        groups = finer;
        used.add(column);
      }
    }
  }

  /** The columns that may name a test: those of people, and then those of visits. */
  static List<Integer> of(TableLayout table) {
    // A "period" may also be a phase, so only the signals can show that it is a visit.
    return Stream.concat(
            table.columnsOf(Quantity.ID).stream(), table.columnsOf(Quantity.VISIT).stream())
        .filter(column -> !table.headings().get(column).means(Quantity.PHASE))
        .distinct()
        .toList();
  }

  /** The test of each of the table's rows. */
  RowGroups groups() {
    return groups;
  }

  /** The columns that part them; none if there is one test. */
  List<Integer> used() {
    return used;
  }

  private boolean partsTests(int column, RowGroups own, RowGroups finer) {
    Grid grid = table.grid();
    // Labels beside a table, and a count of its rows, make groups of one row.
    long few = Arrays.stream(finer.sizes()).filter(size -> size < 3).count();
    boolean sparse =
        2 * Arrays.stream(rows).filter(row -> grid.isEmpty(row, column)).count() > rows.length;
    if (2 * few > finer.count() || (sparse && few > 0) || countsRows(column)) {
      return false;
    }
    if (table.time() < 0) {
      return true;
    }
    boolean phases =
        own.split(rows).stream()
            .allMatch(part -> Vocabulary.role(grid.text(part[0], column)).phase().isPresent());
    boolean person = table.headings().get(column).means(Quantity.ID);
    // People may follow one another on one clock. A "trial" that does so is a bout of one test.
    return !phases
        && ((person && Arrays.stream(finer.sizes()).anyMatch(size -> size >= TestTable.FEWEST_ROWS))
            || clockBreaks(finer));
  }

  /** Whether it counts each person's breaths, so that the same number comes once for each. */
  private boolean countsRows(int column) {
    Grid grid = table.grid();
    long counted =
        IntStream.range(1, rows.length)
            .filter(i -> grid.number(rows[i], column) - grid.number(rows[i - 1], column) == 1)
            .filter(
                i ->
                    table.time() < 0
                        || grid.roughTime(rows[i], table.time())
                            > grid.roughTime(rows[i - 1], table.time()))
            .count();
    return counted > 0.8 * rows.length;
  }

  private boolean clockBreaks(RowGroups finer) {
    RoughClock clock = new RoughClock(table, rows);
    return finer.alternate()
        || IntStream.range(1, rows.length)
            .filter(i -> finer.at(i) != finer.at(i - 1) && groups.at(i) == groups.at(i - 1))
            .anyMatch(i -> clock.time(i) < clock.time(i - 1) || clock.leapsAt(i));
  }
}
