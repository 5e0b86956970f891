package org.limen.io.container.excel;

import java.util.Locale;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.container.StoredValues;
import org.limen.io.container.XmlReader;
import org.limen.io.grid.GridBuilder;
import org.limen.io.number.NumberParser;

/** Reads the cells of one worksheet. A formula gives the value that was last calculated. */
record XlsxSheet(XmlReader xml, GridBuilder grid, XlsxWorkbook workbook) {
  void read() {
    int row = 0;
    while (xml.nextInside(0)) {
      if (xml.name().equals("row")) {
        row = xml.attribute("r", row + 1);
        readRow();
        grid.endRow(row);
      }
    }
  }

  private void readRow() {
    int column = -1;
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      if (xml.name().equals("c")) {
        column = column(xml.attribute("r"), column + 1);
        readCell(column);
      }
    }
  }

  private void readCell(int column) {
    String type = xml.attribute("t");
    int style = xml.attribute("s", 0);
    boolean formula = false;
    String value = "";
    for (int depth = xml.depth(); xml.nextInside(depth); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = XlsxWorkbook.unescaped(xml.text()).strip();
        case "is" -> grid.text(column, XlsxWorkbook.richText(xml));
        default -> {}
      }
    }
    double number = NumberParser.stored(value);
    if (formula) {
      grid.formula(column, value.isEmpty() ? type.equals("str") : number != 0);
    }
    if (type.equals("s") && !value.isEmpty()) {
      grid.text(column, workbook.string(number));
    } else if (type.equals("b") && !value.isEmpty()) {
      grid.text(column, number == 0 ? "FALSE" : "TRUE");
    } else if ((type.isEmpty() || type.equals("n")) && !Double.isNaN(number)) {
      workbook.formats().put(grid, column, number, style);
    } else {
      grid.text(column, type.equals("d") ? StoredValues.withoutDayZero(value) : value);
    }
  }

  /** The column of a reference such as "AB12", counted from 0. */
  private static int column(String reference, int fallback) {
    int number = 0;
    for (char letter : reference.toUpperCase(Locale.ROOT).toCharArray()) {
      if (letter >= 'A' && letter <= 'Z' && number <= SizeLimits.MAX_COLUMNS) {
        number = 26 * number + letter - 'A' + 1;
      }
    }
    return number == 0 ? fallback : number - 1;
  }
}
