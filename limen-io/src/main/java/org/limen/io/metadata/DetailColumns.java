package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.io.details.Statement;
import org.limen.io.grid.Grid;
import org.limen.io.header.DetailLabel;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.layout.TableLayout;

/** The details that a table repeats in each row of a person, or gives in the person's first. */
public final class DetailColumns {
  private static final int LONGEST_BARE_TIME = "00:00:00.000".length();

  private final List<Statement> statements = new ArrayList<>();
  private final Set<Integer> used = new HashSet<>();

  public DetailColumns(TableLayout table) {
    // Where tests stand side by side, nothing shows whose such a column is.
    if (table.rows().length == 0 || !table.columnsOf(Quantity.OTHER_TEST).isEmpty()) {
      return;
    }
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      DetailLabel label = labelOf(heading).orElse(null);
      if (label == null && column == table.time()) {
        label = DetailLabel.of("date").orElseThrow();
      }
      // In Swedish and Dutch, the word for a height is also that for a stage's length.
      boolean length =
          label != null && label.word().matches("langd|lengte") && label.unit().isEmpty();
      if (label != null && !length && !heading.name().endsWith(":")) {
        read(table, column, label);
      }
    }
  }

  /** The columns that gave a detail. */
  public Set<Integer> used() {
    return Collections.unmodifiableSet(used);
  }

  List<Statement> statements() {
    return statements;
  }

  /** A row of units may repeat the unit that the name has. */
  private static Optional<DetailLabel> labelOf(Heading heading) {
    String under =
        heading.label().startsWith(heading.name())
            ? heading.label().substring(heading.name().length())
            : "";
    return DetailLabel.of(heading.label())
        .or(() -> DetailLabel.of(heading.name()).filter(label -> label.isUnit(under)));
  }

  private static boolean isMissing(Grid grid, int row, int column) {
    return Double.isNaN(grid.number(row, column))
        && Vocabulary.role(grid.text(row, column)) == WordRole.MISSING;
  }

  private void read(TableLayout table, int column, DetailLabel label) {
    Grid grid = table.grid();
    int first = -1;
    for (int row : table.rows()) {
      if (grid.isEmpty(row, column) || (first < 0 && isMissing(grid, row, column))) {
        continue;
      }
      if (first < 0) {
        first = row;
        // A wall clock changes from row to row, and its first day is that of the test.
        if (column == table.time()
            || (label.kind().isDate() && grid.text(row, column).contains(":"))) {
          break;
        }
      } else if (Double.compare(grid.number(row, column), grid.number(first, column)) != 0
          || !grid.text(row, column).equals(grid.text(first, column))) {
        if (!isMissing(grid, row, column)) {
          return;
        }
      }
    }
    if (first < 0
        || (column == table.time() && grid.text(first, column).length() <= LONGEST_BARE_TIME)) {
      return;
    }
    // Beside a table, "Sex" may be one label of many, with another label under it.
    if (!DetailCells.isLabel(grid.text(first, column))) {
      statements.add(new Statement(label, grid.shown(first, column)));
      used.add(column);
    }
  }
}
