package org.limen.io.layout;

import java.util.stream.IntStream;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.StepHeadings;
import org.limen.io.header.StepWords;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.message.RefusalException;

/** Turns the step tables that were typed with the stages across and a row for each quantity. */
final class SidewaysSteps {
  private static final int FEWEST_STAGES = 3;

  /** The names stand in one of the first columns. */
  private static final int MOST_COLUMNS_TRIED = 4;

  private static final int MOST_TABLES = 200;

  private SidewaysSteps() {}

  /** The grid with each such table upright; the same grid if it has none. */
  static Grid upright(Grid typed, ChosenColumns choices) {
    Grid grid = typed;
    int turned = 0;
    // From the bottom up, so that turning one table moves none that is still to come.
    for (int row = grid.height() - 1; row >= 0; row--) {
      int column = lactateLabel(grid, row, choices);
      if (column >= 0) {
        int from = row;
        int to = row + 1;
        while (from > 0 && grid.followsDirectly(from) && isSeries(grid, from - 1, column)) {
          from--;
        }
        while (to < grid.height() && grid.followsDirectly(to) && isSeries(grid, to, column)) {
          to++;
        }
        if (to - from > 1) {
          if (++turned > MOST_TABLES) {
            throw SizeLimits.past("200 sideways tables in a sheet");
          }
          requireAligned(grid, row, from, to);
          grid = grid.withTurned(from, to, column);
          row = from;
        }
      }
    }
    return grid;
  }

  /** The column in which a row names lactate, with samples to the right of it; else -1. */
  private static int lactateLabel(Grid grid, int row, ChosenColumns choices) {
    for (int column = 0; column < MOST_COLUMNS_TRIED; column++) {
      if (StepLayouts.namesLactate(grid.text(row, column), choices)
          && values(grid, row, column) >= FEWEST_STAGES
          && isSeries(grid, row, column)) {
        return column;
      }
    }
    return -1;
  }

  /** Whether most cells after a row's name are values, or the labels of stages. */
  private static boolean isSeries(Grid grid, int row, int name) {
    long filled =
        IntStream.range(name + 1, grid.width(row))
            .filter(column -> Vocabulary.role(grid.shown(row, column)) != WordRole.MISSING)
            .count();
    long phases =
        IntStream.range(name + 1, grid.width(row))
            .filter(column -> StepWords.phase(grid.text(row, column)).isPresent())
            .count();
    Heading heading = StepHeadings.of(grid.text(row, name), "");
    boolean known =
        heading.isMeasured()
            || heading.isStage()
            || heading.isTime()
            || heading.means(Quantity.EVENT);
    return !StepBody.isAboutPerson(grid.text(row, name))
        && ((known
                && !heading.means(Quantity.LACTATE)
                && (filled != 1 || grid.isEmpty(row, name + 1)))
            || (filled >= FEWEST_STAGES && 2 * (values(grid, row, name) + phases) > filled));
  }

  private static long values(Grid grid, int row, int name) {
    return IntStream.range(name + 1, grid.width(row))
        .filter(column -> StepBody.isValue(grid, row, column))
        .count();
  }

  private static void requireAligned(Grid grid, int lactate, int from, int to) {
    boolean longer =
        IntStream.range(from, to).anyMatch(row -> 2 * grid.width(lactate) > 3 * grid.width(row));
    boolean whole =
        IntStream.range(0, grid.width(lactate))
            .noneMatch(column -> grid.number(lactate, column) % 1 > 0);
    if (grid.origin().hasLines() && longer && whole) {
      throw new RefusalException(
          "The lactate in "
              + grid.place(lactate)
              + " has more cells than the other lines. Decimal commas between commas do that: save it with semicolons or tabs.");
    }
  }
}
