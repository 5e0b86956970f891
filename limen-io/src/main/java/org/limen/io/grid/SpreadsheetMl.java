package org.limen.io.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the XML spreadsheets of Excel 2003, which Cortex writes. */
final class SpreadsheetMl {
  private SpreadsheetMl() {}

  static List<Grid> read(byte[] utf8, Allowance allowance, Spelling spelling) {
    List<Grid> sheets = new ArrayList<>();
    XmlScanner xml = new XmlScanner(utf8);
    while (xml.next()) {
      if (xml.opens("Worksheet")) {
        GridBuilder grid = new GridBuilder(Optional.of(xml.attribute("Name")), allowance, spelling);
        readSheet(xml, grid);
        sheets.add(grid.workbookSheet());
      }
    }
    return sheets;
  }

  private static void readSheet(XmlScanner xml, GridBuilder grid) {
    int row = 0;
    while (!xml.closes("Worksheet")) {
      if (!xml.next()) {
        throw Refusal.damaged("a sheet ends before its last row");
      }
      if (xml.opens("Row")) {
        row = xml.attribute("Index", row + 1);
        readRow(xml, grid);
        grid.endRow(row);
      }
    }
  }

  private static void readRow(XmlScanner xml, GridBuilder grid) {
    int column = 0;
    int next = 0;
    boolean filled = false;
    while (!xml.closes("Row") && xml.next()) {
      if (xml.opens("Cell")) {
        column = Math.max(0, xml.attribute("Index", next + 1) - 1);
        next = Math.min(column + 1 + xml.attribute("MergeAcross", 0), Allowance.MAX_COLUMNS);
        filled = false;
      } else if (xml.opens("Comment")) {
        filled = true;
      } else if (xml.opens("Data") && !filled) {
        readData(xml, grid, column);
        filled = true;
      }
    }
  }

  private static void readData(XmlScanner xml, GridBuilder grid, int column) {
    String type = xml.attribute("Type");
    if (type.equals("Number") && !Double.isNaN(xml.number())) {
      grid.number(column, xml.number());
      return;
    }
    StringBuilder text = new StringBuilder();
    while (!xml.closes("Data") && text.length() <= Allowance.MAX_CELL_LENGTH) {
      text.append(xml.text());
      if (!xml.next()) {
        break;
      }
    }
    // A duration is stored as a time on the day before Excel's first.
    boolean duration = type.equals("DateTime") && text.indexOf("1899-12-31T") == 0;
    grid.text(column, text.substring(duration ? "1899-12-31T".length() : 0));
  }
}
