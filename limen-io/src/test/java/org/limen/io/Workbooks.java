package org.limen.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dhatim.fastexcel.Workbook;

/**
 * Writes lines of comma-separated cells as each kind of workbook. A cell that parses as a number is
 * stored as one; "@90" is 90 seconds under a time format, and "0.14%" is 0.14 under a percent
 * format.
 */
final class Workbooks {
  private Workbooks() {}

  private interface Sink {
    void put(int row, int column, Object value, String format);
  }

  /** An xlsx workbook from each sheet's name and text in turn. */
  static byte[] xlsx(String... sheets) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      for (int i = 0; i < sheets.length; i += 2) {
        var sheet = workbook.newWorksheet(sheets[i]);
        cells(
            sheets[i + 1],
            (row, column, value, format) -> {
              if (value instanceof Double number) {
                sheet.value(row, column, number);
              } else {
                sheet.value(row, column, value.toString());
              }
              if (!format.isEmpty()) {
                sheet.style(row, column).format(format).set();
              }
            });
      }
    }
    return bytes.toByteArray();
  }

  static byte[] xls(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      var sheet = workbook.createSheet("Data");
      var time = workbook.createCellStyle();
      time.setDataFormat((short) 21);
      var percent = workbook.createCellStyle();
      percent.setDataFormat((short) 9);
      cells(
          text,
          (row, column, value, format) -> {
            var cell =
                (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row))
                    .createCell(column);
            if (value instanceof Double number) {
              cell.setCellValue(number);
            } else {
              cell.setCellValue(value.toString());
            }
            if (!format.isEmpty()) {
              cell.setCellStyle(format.equals("0%") ? percent : time);
            }
          });
      workbook.write(bytes);
    }
    return bytes.toByteArray();
  }

  static byte[] biff2(String text) {
    ByteBuffer out = ByteBuffer.allocate(20 * text.length() + 64).order(ByteOrder.LITTLE_ENDIAN);
    words(out, 9, 4, 2, 0x10);
    cells(
        text,
        (row, column, value, format) -> {
          if (value instanceof Double number && number == (char) number.doubleValue()) {
            words(words(out, 2, 9, row, column).put(new byte[3]), number.intValue());
          } else if (value instanceof Double number) {
            words(out, 3, 15, row, column).put(new byte[3]).putDouble(number);
          } else {
            byte[] label = value.toString().getBytes(StandardCharsets.ISO_8859_1);
            words(out, 4, 8 + label.length, row, column).put(new byte[3]);
            out.put((byte) label.length).put(label);
          }
        });
    return Arrays.copyOf(out.array(), words(out, 10, 0).position());
  }

  /** A workbook of Excel 95, with whole numbers packed, in its compound file. */
  static byte[] biff5(String text) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(20 * text.length() + 99).order(ByteOrder.LITTLE_ENDIAN);
    words(out, 0x809, 8, 0x500, 5, 0, 0, 0x85, 11, 0, 0, 0).put(new byte[] {4, 'D', 'a', 't', 'a'});
    words(out, 10, 0, 0x809, 8, 0x500, 0x10, 0, 0);
    cells(
        text,
        (row, column, value, format) -> {
          if (value instanceof Double number && number == Math.rint(number)) {
            words(out, 0x27e, 10, row, column, 0).putInt(number.intValue() << 2 | 2);
          } else if (value instanceof Double number) {
            words(out, 0x203, 14, row, column, 0).putDouble(number);
          } else {
            byte[] label = value.toString().getBytes(StandardCharsets.ISO_8859_1);
            words(out, 0x204, 8 + label.length, row, column, 0, label.length).put(label);
          }
        });
    return compound("Book", Arrays.copyOf(out.array(), words(out, 10, 0).position()));
  }

  static byte[] compound(String name, byte[] stream) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem parts = new POIFSFileSystem()) {
      parts.createDocument(new ByteArrayInputStream(stream), name);
      parts.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  /** Excel 2003's XML; an empty cell is skipped through the next one's index. */
  static String spreadsheetMl(String text) {
    StringBuilder xml =
        new StringBuilder("<?xml version=\"1.0\"?>\n<!-- made up -->\n<Workbook xmlns:ss=")
            .append("\"urn:schemas-microsoft-com:office:spreadsheet\">")
            .append("<Worksheet ss:Name=\"Data\"><Table><Row>");
    int[] open = {0};
    cells(
        text,
        (row, column, value, format) -> {
          if (row > open[0]) {
            xml.append("</Row>\n<Row ss:Index=\"").append(row + 1).append("\">");
            open[0] = row;
          }
          xml.append("<Cell ss:Index=\"").append(column + 1).append("\"><Data ss:Type=\"");
          xml.append(value instanceof Double ? "Number" : "String").append("\">");
          xml.append(value.toString().replace("'", "&apos;")).append("</Data></Cell>");
        });
    return xml.append("</Row></Table></Worksheet></Workbook>").toString();
  }

  /** An xlsx workbook around the XML of one sheet. */
  static byte[] xlsxOfXml(byte[] sheet) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(
          "<workbook><sheet name='Data' r:id='a'/></workbook>".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
      zip.write("<Relationship Id='a' Type='w' Target='/s.xml'/>".getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("s.xml"));
      zip.write(sheet);
    }
    return bytes.toByteArray();
  }

  /** A sheet's XML with prefixes, inline text, and no cell references. */
  static String sheetXml(String text) {
    StringBuilder xml = new StringBuilder("<x:worksheet><x:sheetData><x:row>");
    cells(
        text,
        (row, column, value, format) -> {
          xml.append(column == 0 && row > 0 ? "</x:row><x:row>" : "");
          xml.append(
              value instanceof Double
                  ? "<x:c><x:f>A1</x:f><x:v>" + value + "</x:v></x:c>"
                  : "<x:c t=\"inlineStr\"><x:is><x:t>" + value + "</x:t></x:is></x:c>");
        });
    return xml.append("</x:row></x:sheetData></x:worksheet>").toString();
  }

  private static ByteBuffer words(ByteBuffer out, int... words) {
    for (int word : words) {
      out.putShort((short) word);
    }
    return out;
  }

  private static void cells(String text, Sink sink) {
    List<String> lines = text.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        String cell = cells[column];
        if (cell.matches("@?-?[0-9.]*[0-9](E-?[0-9]+)?%?")) {
          boolean clock = cell.startsWith("@");
          double number = Double.parseDouble(cell.replaceAll("[@%]", ""));
          String format = clock ? "[h]:mm:ss" : cell.endsWith("%") ? "0%" : "";
          sink.put(row, column, clock ? number / 86_400 : number, format);
        } else if (!cell.isEmpty()) {
          sink.put(row, column, cell, "");
        }
      }
    }
  }
}
