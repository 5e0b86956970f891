package org.limen.io.container.excel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.limen.io.bytes.FileBytes;
import org.limen.io.container.Container;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;
import org.limen.io.grid.GridFactory;
import org.limen.io.message.RefusalException;

/** The workbooks of Excel 2007 and later. */
public final class XlsxContainer implements Container {
  @Override
  public boolean recognises(FileBytes file) {
    return file.startsWith("PK\3\4") || file.startsWith("PK\5\6");
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      return sheets(new XlsxParts(zip, grids.limits()), grids);
    } catch (IOException | IllegalArgumentException problem) {
      throw RefusalException.damaged("its zip archive cannot be unpacked");
    }
  }

  private static List<Grid> sheets(XlsxParts parts, GridFactory grids) throws IOException {
    String main = XlsxParts.ofType(parts.relationships(""), "officeDocument", "xl/workbook.xml");
    if (!parts.has(main) || main.endsWith(".bin") || main.matches("(word|ppt)/.*")) {
      throw RefusalException.noTableBut(
          parts.has("content.xml")
              ? "an OpenDocument file"
              : parts.has("xl/workbook.bin") ? "an xlsb workbook" : "a zip archive");
    }
    List<XlsxParts.Relationship> links = parts.relationships(main);
    XlsxWorkbook workbook = new XlsxWorkbook();
    parts.read(main, workbook::readSheetNames);
    parts.read(
        XlsxParts.ofType(links, "sharedStrings", "xl/sharedstrings.xml"), workbook::readStrings);
    parts.read(XlsxParts.ofType(links, "styles", "xl/styles.xml"), workbook::readStyles);
    List<Grid> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : workbook.sheetNames().entrySet()) {
      GridBuilder grid = grids.start(Optional.of(sheet.getValue()));
      for (XlsxParts.Relationship link : links) {
        if (link.id().equals(sheet.getKey()) && !link.type().equals("chartsheet")) {
          if (!parts.has(link.part())) {
            throw RefusalException.damaged("the workbook lacks one of its sheets");
          }
          parts.read(link.part(), xml -> new XlsxSheet(xml, grid, workbook).read());
        }
      }
      sheets.add(grid.workbookSheet());
    }
    return sheets;
  }
}
