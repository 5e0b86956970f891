package org.limen.study.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.io.input.UnreadableFileException;
import org.limen.statistics.Descriptives;
import org.limen.statistics.Visits;
import org.limen.study.table.InputTable;
import org.limen.study.table.PaperTables;

/**
 * Repeated tests of the same people, and the columns to compare between their periods.
 *
 * @param visits which row is which subject's test in which period
 * @param control the period that the others are held against
 * @param layouts the paper's tables; none if the columns were named
 * @param columns each column's numbers, by its name
 */
public record PeriodStudy(
    Visits visits,
    String control,
    List<PaperTables.Layout> layouts,
    Map<String, double[]> columns) {
  /** Reads the named columns or, without any, those of the paper's tables that hold numbers. */
  public static PeriodStudy of(InputTable table, Visits visits, String control, List<String> named)
      throws UnreadableFileException {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : named.isEmpty() ? PaperTables.columns(table.names()) : table.split(named)) {
      if (!named.isEmpty()
          || (table.has(name) && Descriptives.of(table.numbers(name)).isPresent())) {
        columns.put(name, table.numbers(name));
      }
    }
    return new PeriodStudy(
        visits, control, named.isEmpty() ? PaperTables.of(table.names()) : List.of(), columns);
  }
}
