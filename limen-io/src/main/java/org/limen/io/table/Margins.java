package org.limen.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;

/**
 * The rows of a sheet whose words are about one test: its subject's data, events and results.
 *
 * @param above the rows over its table
 * @param beside the rows of its table, in which labels may stand to the left
 * @param below the rows under its table
 */
public record Margins(RowRange above, RowRange beside, RowRange below) {
  /** Subject data and summaries lie within so many rows of their table. */
  private static final int REACH = 500;

  private static final RowRange NO_ROWS = new RowRange(0, 0);

  /** The rows from one to before another. */
  public record RowRange(int from, int to) {}

  /** The margins of each test of a sheet, which are given from the top down. No row is in two. */
  static List<Margins> of(List<TablePart> tests) {
    Grid grid = tests.get(0).layout().grid();
    int lastEnd = tests.stream().mapToInt(test -> test.layout().afterData()).max().orElseThrow();
    boolean several = tests.size() > 1;
    Set<String> heads = several ? labels(grid, 0, tests.get(0).top()) : Set.of();
    Set<String> tails = several ? labels(grid, lastEnd, grid.height()) : Set.of();
    List<Margins> margins = new ArrayList<>();
    int from = 0;
    int end = 0;
    for (int i = 0; i < tests.size(); i++) {
      TablePart test = tests.get(i);
      end = Math.max(end, test.layout().afterData());
      int to =
          i + 1 == tests.size()
              ? grid.height()
              : border(grid, end, Math.max(end, tests.get(i + 1).top()), heads, tails);
      margins.add(
          test.mixed()
              ? new Margins(NO_ROWS, NO_ROWS, NO_ROWS)
              : new Margins(
                  new RowRange(from, test.top()),
                  new RowRange(test.top(), end),
                  new RowRange(end, to)));
      from = to;
    }
    return margins;
  }

  /**
   * Where the rows between two tables stop being about the upper one. What stands under the sheet's
   * last table shows which rows follow a table, and what stands over its first, which lead up to
   * one.
   */
  private static int border(Grid grid, int from, int to, Set<String> heads, Set<String> tails) {
    int border = from;
    boolean titled = false;
    for (int row = from; row < to; row++) {
      String label = label(grid, row);
      if (heads.contains(label) && !(tails.contains(label) && (titled || row == border))) {
        break;
      }
      WordRole role = Vocabulary.role(label);
      titled |= role == WordRole.EVENTS || role == WordRole.SUMMARY;
      boolean aboutPerson = role == WordRole.PERSONAL || Heading.of(label).means(Quantity.MASS);
      if (aboutPerson && !tails.contains(label)) {
        break;
      }
      border = titled || tails.contains(label) ? row + 1 : border;
    }
    return border;
  }

  private static Set<String> labels(Grid grid, int from, int to) {
    return IntStream.range(from, Math.min(to, from + REACH))
        .mapToObj(row -> label(grid, row))
        .filter(label -> !label.isEmpty())
        .collect(Collectors.toSet());
  }

  /** The words that start a row, which are the same for every test. */
  private static String label(Grid grid, int row) {
    return grid.text(row, grid.firstFilled(row)).split("[:=\\d]", 2)[0].trim();
  }
}
