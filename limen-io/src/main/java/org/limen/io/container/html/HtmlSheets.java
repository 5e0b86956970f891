package org.limen.io.container.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;
import org.limen.io.grid.GridFactory;

/**
 * Sorts the rows of a page into sheets. A printed test is often many tables, with titles between
 * its pages, so the tables of one width share a sheet, and text goes with the numbers under it.
 */
final class HtmlSheets {
  /** No title block is longer. */
  private static final int MOST_WAITING = 500;

  private record Line(int number, List<HtmlRows.Cell> cells) {}

  private final GridFactory grids;
  private final Map<Integer, GridBuilder> sheetOfWidth = new LinkedHashMap<>();
  private final List<Line> waiting = new ArrayList<>();
  private @Nullable GridBuilder current;
  private boolean tableHasSheet;
  private int lines;

  HtmlSheets(GridFactory grids) {
    this.grids = grids;
  }

  /** The rows that follow are those of another table. */
  void endTable() {
    tableHasSheet = false;
  }

  void addText(String line) {
    hold(List.of(new HtmlRows.Cell(line, Double.NaN)));
  }

  void add(List<HtmlRows.Cell> cells) {
    // Facts about the person have one number in a row.
    if (!tableHasSheet
        && cells.stream().filter(HtmlRows.Cell::isNumeric).count()
            >= Math.min(2, Math.max(1, cells.size()))) {
      current = sheet(cells.size());
      tableHasSheet = true;
    }
    hold(cells);
  }

  List<Grid> finish(List<String> warnings) {
    write();
    return sheetOfWidth.values().stream()
        .map(sheet -> sheet.workbookSheet().withWarnings(warnings))
        .toList();
  }

  private void hold(List<HtmlRows.Cell> cells) {
    waiting.add(new Line(++lines, cells));
    if (tableHasSheet || waiting.size() > MOST_WAITING) {
      write();
    }
  }

  private void write() {
    GridBuilder grid = current == null ? sheet(0) : current;
    for (Line line : waiting) {
      for (int column = 0; column < line.cells().size(); column++) {
        HtmlRows.Cell cell = line.cells().get(column);
        if (Double.isFinite(cell.number())) {
          grid.number(column, cell.number());
        } else {
          grid.text(column, cell.text().toCharArray(), 0, cell.text().length());
        }
      }
      grid.endRow(line.number());
    }
    waiting.clear();
  }

  private GridBuilder sheet(int width) {
    Optional<String> name = Optional.of("Table " + (sheetOfWidth.size() + 1));
    return sheetOfWidth.computeIfAbsent(width, none -> grids.start(name));
  }
}
