package org.limen.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the sheets of an xlsx workbook. */
final class XlsxWorkbook {
  private final ZipFile zip;
  private final Allowance allowance;

  private XlsxWorkbook(ZipFile zip, Allowance allowance) {
    this.zip = zip;
    this.allowance = allowance;
  }

  static List<Grid> read(Path file, Allowance allowance, Spelling spelling) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new XlsxWorkbook(zip, allowance).sheets(spelling);
    } catch (IOException | IllegalArgumentException problem) {
      throw Refusal.damaged("its zip archive cannot be unpacked");
    }
  }

  private List<Grid> sheets(Spelling spelling) throws IOException {
    if (zip.getEntry("xl/workbook.xml") == null) {
      throw Signatures.unknown(
          zip.getEntry("content.xml") != null
              ? "an OpenDocument file"
              : zip.getEntry("xl/workbook.bin") != null ? "an xlsb workbook" : "a zip archive");
    }
    Map<String, String> parts = relations();
    List<String> strings = sharedStrings(parts.getOrDefault("sharedStrings", ""));
    BitSet clockStyles = clockStyles(parts.getOrDefault("styles", ""));
    List<Grid> sheets = new ArrayList<>();
    boolean from1904 = false;
    XmlScanner xml = part("xl/workbook.xml");
    while (xml.next()) {
      if (xml.opens("workbookPr")) {
        String flag = xml.attribute("date1904");
        from1904 = flag.equals("1") || flag.equals("true");
      } else if (xml.opens("sheet")) {
        String path = parts.getOrDefault(xml.attribute("id"), "");
        if (!path.isEmpty() && !path.contains("chartsheets/")) {
          var grid = new GridBuilder(Optional.of(xml.attribute("name")), allowance, spelling);
          new XlsxSheet(part(path), grid, strings, clockStyles, from1904).read();
          sheets.add(grid.workbookSheet());
        }
      }
    }
    return sheets;
  }

  /** The path of each part, under its id and under the last word of its type. */
  private Map<String, String> relations() throws IOException {
    Map<String, String> parts = new HashMap<>();
    XmlScanner xml = part("xl/_rels/workbook.xml.rels");
    while (xml.next()) {
      if (xml.opens("Relationship")) {
        String target = xml.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = xml.attribute("Type");
        parts.put(xml.attribute("Id"), path);
        parts.put(type.substring(type.lastIndexOf('/') + 1), path);
      }
    }
    return parts;
  }

  private List<String> sharedStrings(String path) throws IOException {
    List<String> strings = new ArrayList<>();
    XmlScanner xml = part(path);
    while (xml.next()) {
      if (xml.opens("si")) {
        String text = XlsxSheet.richText(xml, "si");
        allowance.text(text.length());
        strings.add(text);
      }
    }
    return strings;
  }

  private BitSet clockStyles(String path) throws IOException {
    BitSet clocks = new BitSet();
    Map<Integer, String> codes = new HashMap<>();
    int style = -1;
    XmlScanner xml = part(path);
    while (xml.next() && !xml.closes("cellXfs")) {
      if (xml.opens("numFmt")) {
        codes.put(xml.attribute("numFmtId", 0), xml.attribute("formatCode"));
      } else if (xml.opens("cellXfs")) {
        style = 0;
      } else if (style >= 0 && xml.opens("xf")) {
        int id = xml.attribute("numFmtId", 0);
        clocks.set(style++, SerialDates.isClockFormat(id, codes.getOrDefault(id, "")));
      }
    }
    return clocks;
  }

  /** A part's XML, which is empty if the workbook lacks the part. */
  private XmlScanner part(String path) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      return new XmlScanner(new byte[0]);
    }
    allowance.bytes(entry.getSize() < 0 ? Long.MAX_VALUE : entry.getSize());
    byte[] bytes = new byte[(int) entry.getSize()];
    try (InputStream stream = zip.getInputStream(entry)) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, stream.readNBytes(bytes, 0, bytes.length));
      if (checksum.getValue() != entry.getCrc()) {
        throw Refusal.damaged("a part of the workbook does not match its checksum");
      }
    }
    return new XmlScanner(bytes);
  }
}
