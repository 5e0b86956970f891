package org.limen.io.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Reads the xls workbooks of Excel 95 to 2003. No other class touches POI, so it loads late. */
final class Ole2Workbook {

  private Ole2Workbook() {}

  /** Reads a compound file, or the bare stream of an Excel 97 workbook. */
  static List<Grid> read(byte[] bytes, Allowance allowance, Spelling spelling) {
    Allowance.requireModest(bytes, "an xls workbook");
    try {
      byte[] stream = Signatures.isOle2(bytes) ? workbookStream(bytes) : bytes;
      return Signatures.isOldBiff(stream)
          ? OldBiff.read(stream, allowance, spelling)
          : sheets(stream, allowance, spelling);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (EncryptedDocumentException problem) {
      throw Signatures.locked();
    } catch (IOException | RuntimeException problem) {
      // POI reports a broken workbook with exceptions of many kinds.
      throw Refusal.damaged("its xls records cannot be read");
    }
  }

  private static byte[] workbookStream(byte[] bytes) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      DirectoryNode root = parts.getRoot();
      for (String name : List.of("Workbook", "Book")) {
        if (root.hasEntryCaseInsensitive(name)) {
          try (InputStream stream = root.createDocumentInputStream(name)) {
            return stream.readNBytes(bytes.length);
          }
        }
      }
      throw root.hasEntry("EncryptedPackage")
          ? Signatures.locked()
          : Signatures.unknown("an Office document that is no workbook");
    }
  }

  private static List<Grid> sheets(byte[] stream, Allowance allowance, Spelling spelling)
      throws IOException {
    List<Grid> sheets = new ArrayList<>();
    try (POIFSFileSystem parts = new POIFSFileSystem()) {
      parts.createDocument(new ByteArrayInputStream(stream), "Workbook");
      try (HSSFWorkbook workbook = new HSSFWorkbook(parts, false)) {
        boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
        for (Sheet sheet : workbook) {
          var grid = new GridBuilder(Optional.of(sheet.getSheetName()), allowance, spelling);
          for (Row row : sheet) {
            for (Cell cell : row) {
              put(cell, grid, from1904);
            }
            grid.endRow(row.getRowNum() + 1);
          }
          sheets.add(grid.workbookSheet());
        }
      }
    }
    return sheets;
  }

  private static void put(Cell cell, GridBuilder grid, boolean from1904) {
    CellType type = cell.getCellType();
    type = type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type;
    if (type == CellType.STRING) {
      grid.text(cell.getColumnIndex(), cell.getStringCellValue());
    } else if (type == CellType.NUMERIC && isClock(cell)) {
      SerialDates.put(grid, cell.getColumnIndex(), cell.getNumericCellValue(), from1904);
    } else if (type == CellType.NUMERIC) {
      grid.number(cell.getColumnIndex(), cell.getNumericCellValue());
    }
  }

  private static boolean isClock(Cell cell) {
    try {
      CellStyle style = cell.getCellStyle();
      return SerialDates.isClockFormat(
          style.getDataFormat(), Objects.requireNonNullElse(style.getDataFormatString(), ""));
    } catch (IndexOutOfBoundsException | ClassCastException styleIsMissing) {
      // Carts write xls with tools of their own, which leave out styles that Excel does without.
      return false;
    }
  }
}
