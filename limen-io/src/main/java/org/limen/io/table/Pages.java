package org.limen.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.TableLayout;
import org.limen.io.layout.TableRows;

/** Joins the pages of a printed table, each of which repeats the header. */
final class Pages {
  private Pages() {}

  /** The tables of a sheet, in which each run of pages has become one. */
  static List<TableLayout> joined(List<TableLayout> tables) {
    List<TableLayout> joined = new ArrayList<>();
    for (int first = 0, end = 1; end <= tables.size(); end++) {
      if (end == tables.size() || !continues(tables.get(end - 1), tables.get(end))) {
        joined.add(join(tables.subList(first, end)));
        first = end;
      }
    }
    return joined;
  }

  /** A clock that starts again under a title or a person's data is that of another test. */
  private static boolean continues(TableLayout page, TableLayout next) {
    if (!page.headings().equals(next.headings())
        || page.rows().length == 0
        || next.rows().length == 0) {
      return false;
    }
    Grid grid = page.grid();
    int last = page.rows()[page.rows().length - 1];
    return page.time() < 0
        || grid.roughTime(next.rows()[0], page.time()) >= grid.roughTime(last, page.time())
        || IntStream.range(last + 1, next.top()).allMatch(row -> namesPhase(grid, row));
  }

  private static boolean namesPhase(Grid grid, int row) {
    return IntStream.range(0, grid.width(row))
        .anyMatch(column -> Vocabulary.role(grid.text(row, column)).phase().isPresent());
  }

  private static TableLayout join(List<TableLayout> pages) {
    List<TableRows> rows = pages.stream().map(TableLayout::body).toList();
    return pages
        .get(0)
        .over(
            new TableRows(
                rows.get(0).start(),
                rows.get(rows.size() - 1).end(),
                rows.stream().flatMapToInt(page -> Arrays.stream(page.data())).toArray(),
                rows.stream().flatMap(page -> page.labels().stream()).toList(),
                rows.stream().flatMap(page -> page.timeless().stream()).toList()));
  }
}
