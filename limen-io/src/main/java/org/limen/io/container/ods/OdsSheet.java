package org.limen.io.container.ods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.container.StoredValues;
import org.limen.io.container.XmlReader;
import org.limen.io.grid.GridBuilder;
import org.limen.io.number.NumberParser;

/**
 * One sheet of an OpenDocument spreadsheet. Equal rows and cells are stored once with a count, and
 * the empty ones, which run to the sheet's far edge, are only counted.
 */
final class OdsSheet {
  private static final Map<String, String> SPACES =
      Map.of("s", " ", "tab", "\t", "line-break", " ");

  /** A cell that fills the columns from one up to another. Its number is NaN if it is text. */
  private record Cell(int from, int to, double number, String text) {}

  private final XmlReader xml;
  private final GridBuilder grid;

  OdsSheet(XmlReader xml, GridBuilder grid) {
    this.xml = xml;
    this.grid = grid;
  }

  void read() {
    long row = 0;
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.name().equals("table-row")) {
        int repeats = xml.attribute("number-rows-repeated", 1);
        List<Cell> cells = readRow();
        for (int i = 1; i <= repeats && !cells.isEmpty(); i++) {
          cells.forEach(this::put);
          grid.endRow((int) Math.min(row + i, Integer.MAX_VALUE));
        }
        row += repeats;
      }
    }
  }

  private List<Cell> readRow() {
    List<Cell> cells = new ArrayList<>();
    int column = 0;
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.depth() == depth + 1 && xml.name().endsWith("table-cell")) {
        int end =
            Math.min(
                column + Math.max(1, xml.attribute("number-columns-repeated", 1)),
                SizeLimits.MAX_COLUMNS + 1);
        // A covered cell lies under a merged one, and what it holds is not shown.
        if (xml.name().equals("table-cell")) {
          readCell(column, end).ifPresent(cells::add);
        }
        column = Math.min(end, SizeLimits.MAX_COLUMNS);
      }
    }
    return cells;
  }

  private Optional<Cell> readCell(int from, int to) {
    String type = xml.attribute("value-type");
    double number =
        switch (type) {
          case "float", "currency" -> NumberParser.stored(xml.attribute("value"));
          case "percentage" -> StoredValues.percent(NumberParser.stored(xml.attribute("value")));
          default -> Double.NaN;
        };
    String stored =
        switch (type) {
          case "time" -> StoredValues.durationAsClock(xml.attribute("time-value"));
          case "date" -> StoredValues.withoutDayZero(xml.attribute("date-value")).replace('T', ' ');
          default -> xml.attribute("string-value");
        };
    boolean formula = !xml.attribute("formula").isEmpty();
    String shown = shownText();
    String text = stored.isEmpty() ? shown : stored;
    if (formula) {
      grid.formula(from, Double.isNaN(number) ? !type.isEmpty() || !text.isEmpty() : number != 0);
    }
    if (Double.isFinite(number)) {
      return Optional.of(new Cell(from, to, number, ""));
    }
    // An empty cell is never repeated, so it costs nothing however often the file repeats it.
    return text.chars()
            .allMatch(
                c ->
                    c <= ' '
                        || Character.isSpaceChar(c)
                        || Character.getType(c) == Character.FORMAT)
        ? Optional.empty()
        : Optional.of(new Cell(from, to, Double.NaN, text));
  }

  private String shownText() {
    StringJoiner text = new StringJoiner(" ");
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      // A comment has paragraphs too, one level further down.
      if (xml.name().equals("p") && xml.depth() == depth + 1) {
        SizeLimits.cellLength(text.add(xml.text(SPACES)).length());
      }
    }
    return text.toString();
  }

  private void put(Cell cell) {
    for (int column = cell.from(); column < cell.to(); column++) {
      grid.number(column, cell.number());
      grid.text(column, cell.text());
    }
  }
}
