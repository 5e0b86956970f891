package org.limen.io.container.excel;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.io.bytes.FileBytes;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.container.Container;
import org.limen.io.container.StoredValues;
import org.limen.io.container.XmlReader;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;
import org.limen.io.grid.GridFactory;
import org.limen.io.number.NumberParser;

/** The XML spreadsheets of Excel 2003, which Cortex writes. */
public final class SpreadsheetMlContainer implements Container {
  @Override
  public boolean recognises(FileBytes file) throws IOException {
    return file.textStart(1024).stripLeading().startsWith("<")
        && file.textStart(Integer.MAX_VALUE)
            .contains("urn:schemas-microsoft-com:office:spreadsheet");
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    List<Grid> sheets = new ArrayList<>();
    Set<String> percentStyles = new HashSet<>();
    try (BufferedReader text = file.openText()) {
      XmlReader xml = new XmlReader(text);
      while (xml.nextInside(0)) {
        if (xml.name().equals("Style")) {
          readStyle(xml, percentStyles);
        } else if (xml.name().equals("Worksheet")) {
          GridBuilder grid = grids.start(Optional.of(xml.attribute("Name")));
          new Sheet(xml, grid, percentStyles, new BitSet()).read();
          sheets.add(grid.workbookSheet());
        }
      }
    }
    return sheets;
  }

  private static void readStyle(XmlReader xml, Set<String> percentStyles) {
    String id = xml.attribute("ID");
    boolean percent = percentStyles.contains(xml.attribute("Parent"));
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.name().equals("NumberFormat")) {
        percent =
            xml.attribute("Format").equals("Percent")
                || CellFormats.isPercent(xml.attribute("Format"));
      }
    }
    if (percent) {
      percentStyles.add(id);
    }
  }

  private record Sheet(
      XmlReader xml, GridBuilder grid, Set<String> percentStyles, BitSet percentColumns) {
    void read() {
      int row = 0;
      int nextColumn = 0;
      for (int depth = xml.depth(); xml.nextInside(depth); ) {
        if (xml.name().equals("Column")) {
          int first = column(nextColumn);
          nextColumn = after(first, "Span");
          percentColumns.set(first, nextColumn, percentStyles.contains(xml.attribute("StyleID")));
        } else if (xml.name().equals("Row")) {
          row = xml.attribute("Index", row + 1);
          readRow(xml.attribute("StyleID"));
          grid.endRow(row);
        }
      }
    }

    private void readRow(String rowStyle) {
      int next = 0;
      for (int depth = xml.depth(); xml.nextInside(depth); ) {
        if (xml.name().equals("Cell")) {
          int column = column(next);
          next = after(column, "MergeAcross");
          String style = xml.attribute("StyleID").isEmpty() ? rowStyle : xml.attribute("StyleID");
          readCell(
              column, style.isEmpty() ? percentColumns.get(column) : percentStyles.contains(style));
        }
      }
    }

    private void readCell(int column, boolean percent) {
      boolean formula = !xml.attribute("Formula").isEmpty();
      String type = "";
      String text = "";
      for (int depth = xml.depth(); xml.nextInside(depth); ) {
        // A comment has data too, one level further down.
        if (xml.name().equals("Data") && xml.depth() == depth + 1) {
          type = xml.attribute("Type");
          text = xml.text();
        }
      }
      double number = type.equals("Number") ? NumberParser.stored(text) : Double.NaN;
      if (formula) {
        grid.formula(column, text.isEmpty() ? type.equals("String") : number != 0);
      }
      if (Double.isNaN(number)) {
        grid.text(column, type.equals("DateTime") ? StoredValues.withoutDayZero(text) : text);
      } else {
        grid.number(column, percent ? StoredValues.percent(number) : number);
      }
    }

    private int column(int next) {
      return Math.max(0, Math.min(xml.attribute("Index", next + 1) - 1, SizeLimits.MAX_COLUMNS));
    }

    private int after(int column, String span) {
      return Math.min(column + xml.attribute(span, 0), SizeLimits.MAX_COLUMNS) + 1;
    }
  }
}
