package org.limen.io.table;

import java.util.EnumMap;
import java.util.Map;
import org.limen.io.grid.Grid;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.TableLayout;
import org.limen.recording.ThresholdKind;

/** Finds the rows at the thresholds in a short table that a cart or a reader has set apart. */
public final class ThresholdRows {
  private ThresholdRows() {}

  /**
   * The row of each threshold: the one that names it, or the only row on a sheet that is named
   * after it.
   */
  public static Map<ThresholdKind, Integer> in(TableLayout table) {
    Grid grid = table.grid();
    int[] rows = table.rows();
    Map<ThresholdKind, Integer> found = new EnumMap<>(ThresholdKind.class);
    if (rows.length == 1) {
      grid.sheet()
          .flatMap(name -> Vocabulary.role(name).threshold())
          .ifPresent(kind -> found.put(kind, rows[0]));
    }
    for (int i = 0; rows.length < TestTable.FEWEST_ROWS && i < rows.length; i++) {
      int row = rows[i];
      for (int column = 0; column < grid.width(row); column++) {
        Vocabulary.role(grid.text(row, column))
            .threshold()
            .ifPresent(kind -> found.putIfAbsent(kind, row));
      }
    }
    return found;
  }
}
