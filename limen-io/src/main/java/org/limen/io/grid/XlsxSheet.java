package org.limen.io.grid;

import java.util.BitSet;
import java.util.List;

/** Reads the cells of one worksheet. A formula gives the value that was last calculated. */
final class XlsxSheet {
  private final XmlScanner xml;
  private final GridBuilder grid;
  private final List<String> strings;
  private final BitSet clockStyles;
  private final boolean from1904;

  XlsxSheet(
      XmlScanner xml,
      GridBuilder grid,
      List<String> strings,
      BitSet clockStyles,
      boolean from1904) {
    this.xml = xml;
    this.grid = grid;
    this.strings = strings;
    this.clockStyles = clockStyles;
    this.from1904 = from1904;
  }

  /** The text of an element, whose runs may differ in style, as in VO with a lowered 2. */
  static String richText(XmlScanner xml, String element) {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (!xml.closes(element) && xml.next()) {
      phonetic = (phonetic || xml.opens("rPh")) && !xml.closes("rPh");
      if (!phonetic && xml.opens("t") && text.length() <= Allowance.MAX_CELL_LENGTH) {
        text.append(xml.text());
      }
    }
    String joined = text.toString();
    return joined.contains("_x00")
        ? joined.replace("_x000D_", "\r").replace("_x0009_", "\t").replace("_x001A_", "")
        : joined;
  }

  void read() {
    int row = 0;
    while (xml.next()) {
      if (xml.opens("row")) {
        row = xml.attribute("r", row + 1);
        readRow();
        grid.endRow(row);
      } else if (xml.closes("sheetData")) {
        return;
      }
    }
    throw Refusal.damaged("a sheet ends before its last row");
  }

  private void readRow() {
    int column = -1;
    while (!xml.closes("row") && xml.next()) {
      if (xml.opens("c")) {
        column = xml.column("r", column + 1);
        if (!xml.isWholeElement()) {
          readCell(column);
        }
      }
    }
  }

  private void readCell(int column) {
    String type = xml.attribute("t");
    boolean clock = !clockStyles.isEmpty() && clockStyles.get(xml.attribute("s", 0));
    while (xml.next() && !xml.closes("c")) {
      if (xml.opens("v")) {
        readValue(column, type, clock);
      } else if (xml.opens("is")) {
        grid.text(column, richText(xml, "is"));
      }
    }
  }

  private void readValue(int column, String type, boolean clock) {
    if (type.isEmpty() || type.equals("n")) {
      if (clock) {
        SerialDates.put(grid, column, xml.number(), from1904);
      } else {
        grid.number(column, xml.number());
      }
    } else if (type.equals("s")) {
      double index = xml.number();
      if (index < 0 || index >= strings.size()) {
        throw Refusal.damaged("a cell points to text that the workbook lacks");
      }
      grid.text(column, Double.isNaN(index) ? "" : strings.get((int) index));
    } else if (type.equals("b")) {
      grid.text(column, xml.number() == 0 ? "FALSE" : "TRUE");
    } else {
      grid.text(column, xml.text());
    }
  }
}
