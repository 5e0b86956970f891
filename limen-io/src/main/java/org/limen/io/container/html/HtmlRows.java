package org.limen.io.container.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.header.Heading;
import org.limen.io.number.ClockCell;
import org.limen.io.number.NumberParser;

/** Puts the cells of each row into their columns, around those that span columns or rows. */
final class HtmlRows {
  /**
   * A cell as it is shown.
   *
   * @param number the unrounded value that a spreadsheet stored with it; else NaN
   */
  record Cell(String text, double number) {
    static final Cell EMPTY = new Cell("", Double.NaN);

    boolean isNumeric() {
      return !Double.isNaN(NumberParser.lenient(text)) || ClockCell.parse(text).isPresent();
    }
  }

  /** A cell that reaches down into so many more rows. */
  private record Cover(Cell cell, int rows) {}

  private Map<Integer, Cover> covers = new HashMap<>();
  private @Nullable Element section;

  /** The cells of the next row, one for each column. */
  List<Cell> cells(Element row) {
    Map<Integer, Cover> above = Objects.equals(row.parent(), section) ? covers : Map.of();
    section = row.parent();
    covers = new HashMap<>();
    List<Element> own =
        row.children().stream().filter(each -> each.nameIs("td") || each.nameIs("th")).toList();
    boolean repeats =
        own.stream().anyMatch(each -> span(each, "rowspan") != 1) && repeatsDownward(own);
    List<Cell> cells = new ArrayList<>();
    for (Element element : own) {
      addCovered(cells, above);
      Cell cell = cell(element);
      int rows = span(element, "rowspan");
      for (int i = 0; i < Math.max(1, span(element, "colspan")); i++) {
        if (rows != 1) {
          // A span of 0 reaches to the end.
          covers.put(
              cells.size(),
              new Cover(
                  repeats && i == 0 ? cell : Cell.EMPTY, rows == 0 ? Integer.MAX_VALUE : rows - 1));
        }
        cells.add(i == 0 ? cell : Cell.EMPTY);
      }
      SizeLimits.columns(cells.size());
    }
    for (int end = above.keySet().stream().max(Integer::compare).orElse(-1);
        cells.size() <= end; ) {
      if (!addCovered(cells, above)) {
        cells.add(Cell.EMPTY);
      }
    }
    return cells;
  }

  /**
   * A load or a phase holds for each row that it spans. A header is said once, over its unit,
   * unless the other names stand a row lower, under the titles of their groups.
   */
  private static boolean repeatsDownward(List<Element> row) {
    return row.stream()
        .anyMatch(
            each ->
                cell(each).isNumeric()
                    || (span(each, "colspan") > 1 && !Heading.of(each.text()).isMeasured()));
  }

  private boolean addCovered(List<Cell> cells, Map<Integer, Cover> above) {
    int before = cells.size();
    for (Cover cover; (cover = above.get(cells.size())) != null; ) {
      if (cover.rows() > 1) {
        covers.put(cells.size(), new Cover(cover.cell(), cover.rows() - 1));
      }
      cells.add(cover.cell());
    }
    return cells.size() > before;
  }

  private static Cell cell(Element element) {
    String text = element.text();
    // Excel and LibreOffice store a time or a percentage as a fraction, so there the text counts.
    boolean plain = !Double.isNaN(NumberParser.lenient(text)) || text.startsWith("##");
    String stored = element.hasAttr("x:num") ? element.attr("x:num") : element.attr("sdval");
    return new Cell(text, plain ? NumberParser.stored(stored) : Double.NaN);
  }

  private static int span(Element cell, String attribute) {
    String text = cell.attr(attribute).strip();
    return !text.isEmpty() && text.matches("\\d{1,5}") ? Integer.parseInt(text) : 1;
  }
}
