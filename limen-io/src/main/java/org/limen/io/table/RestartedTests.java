package org.limen.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordTag;
import org.limen.io.layout.TableLayout;

/**
 * Finds the tests that follow one another under one header, with nothing but a break of the clock
 * between them. A clock also starts again in each phase or lap, but there the effort goes on.
 */
final class RestartedTests {
  /** A shorter rise is a step or a bout. */
  private static final double SHORTEST_SECONDS = 270;

  private RestartedTests() {}

  /** The rows of each test. */
  static List<int[]> in(TableLayout table) {
    int[] rows = table.rows();
    if (table.time() < 0) {
      return List.of(rows);
    }
    RoughClock clock = new RoughClock(table, rows);
    int[] breaks =
        IntStream.range(1, rows.length)
            .filter(clock::breaksAt)
            .filter(i -> !beginsLaterStage(table, rows[i]))
            .toArray();
    if (breaks.length == 0) {
      return List.of(rows);
    }
    Optional<EffortColumn> effort = EffortColumn.in(table, rows).findFirst();
    List<int[]> tests =
        effort.map(column -> split(rows, breaks, clock, column)).orElse(List.of(rows));
    int[] ends =
        IntStream.concat(
                IntStream.concat(IntStream.of(0), Arrays.stream(breaks)), IntStream.of(rows.length))
            .toArray();
    // Among tests that each have one clock, a piece as long is a test too, even if its effort rises
    // little.
    boolean oneClockEach =
        tests.size() > 1
            && 3 * tests.size() > 2 * (breaks.length + 1)
            && IntStream.range(1, ends.length)
                .allMatch(i -> clock.secondsBetween(ends[i - 1], ends[i] - 1) >= SHORTEST_SECONDS);
    return oneClockEach
        ? IntStream.range(1, ends.length)
            .mapToObj(i -> Arrays.copyOfRange(rows, ends[i - 1], ends[i]))
            .toList()
        : tests;
  }

  /**
   * A test begins at the first break after a peak from which the effort is low, and then rises
   * again.
   */
  private static List<int[]> split(
      int[] rows, int[] breaks, RoughClock clock, EffortColumn effort) {
    List<int[]> tests = new ArrayList<>();
    int begun = 0;
    int low = -1;
    double peak = effort.peak(0, breaks[0]);
    double seconds = clock.secondsBetween(0, breaks[0] - 1);
    for (int i = 0; i < breaks.length; i++) {
      int from = breaks[i];
      int to = i + 1 < breaks.length ? breaks[i + 1] : rows.length;
      boolean afterTest =
          seconds >= SHORTEST_SECONDS && effort.isFarAbove(peak, effort.start(begun, from));
      if (low < 0 && afterTest && effort.isFarAbove(peak, effort.start(from, to))) {
        low = from;
      }
      double own = effort.peak(from, to);
      double length = clock.secondsBetween(from, to - 1);
      if (low >= 0 && length >= SHORTEST_SECONDS && effort.isFarAbove(own, effort.start(low, to))) {
        tests.add(Arrays.copyOfRange(rows, begun, low));
        begun = low;
        low = -1;
        peak = 0;
        seconds = 0;
      }
      peak = Math.max(peak, own);
      seconds = Math.max(seconds, length);
    }
    tests.add(Arrays.copyOfRange(rows, begun, rows.length));
    return tests;
  }

  /** Whether a column of phases or laps has another value in this row than in the table's first. */
  private static boolean beginsLaterStage(TableLayout table, int row) {
    Grid grid = table.grid();
    return Stream.concat(
            table.columnsOf(Quantity.PHASE).stream(), table.columnsOf(Quantity.LAP).stream())
        .filter(column -> !table.headings().get(column).means(Quantity.VISIT))
        .filter(
            column ->
                !grid.isEmpty(row, column)
                    && !Vocabulary.has(grid.text(row, column), WordTag.OCCASION))
        .anyMatch(
            column ->
                !RowGroups.key(grid, row, column)
                    .equals(RowGroups.key(grid, table.rows()[0], column)));
  }
}
