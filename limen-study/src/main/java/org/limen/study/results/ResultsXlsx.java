package org.limen.study.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes results.xlsx: the cells of results.csv, numbers as numbers and text as text. */
public final class ResultsXlsx {
  private static final int MAX_CELL_LENGTH = 32_767;
  private static final int ROWS_IN_MEMORY = 200;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ResultsXlsx() {}

  /** Writes the workbook, and leaves the stream open. */
  public static void write(ResultsTable results, OutputStream stream) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Limen", null)) {
      workbook.setCompressionLevel(1);
      fill(workbook.newWorksheet("Results"), results);
    }
    copyWithoutTimes(bytes.toByteArray(), stream);
  }

  private static void fill(Worksheet sheet, ResultsTable results) throws IOException {
    List<String> names = results.names();
    sheet.freezePane(1, 1);
    for (int column = 0; column < names.size(); column++) {
      sheet.value(0, column, names.get(column));
      sheet.style(0, column).bold().set();
      sheet.width(
          column, column == 0 ? 30 : Math.min(60, Math.max(10, names.get(column).length() + 2)));
    }
    for (int row = 0; row < results.size(); row++) {
      for (int column = 0; column < names.size(); column++) {
        Object cell = results.cell(names.get(column), row);
        if (cell instanceof Double number) {
          sheet.value(row + 1, column, number);
        } else if (cell instanceof String text && !text.isEmpty()) {
          sheet.value(row + 1, column, text.substring(0, Math.min(text.length(), MAX_CELL_LENGTH)));
        }
      }
      if ((row + 1) % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
  }

  /**
   * The library stamps the time of writing on a workbook, and the same study must give the same
   * bytes.
   */
  private static void copyWithoutTimes(byte[] workbook, OutputStream stream) throws IOException {
    ZipOutputStream copy = new ZipOutputStream(stream);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        copy.putNextEntry(entry);
        try (InputStream content = zip.getInputStream(part)) {
          if (part.getName().equals("docProps/core.xml")) {
            String properties = new String(content.readAllBytes(), StandardCharsets.UTF_8);
            copy.write(
                properties
                    .replaceAll("<dcterms:created.*</dcterms:created>", "")
                    .getBytes(StandardCharsets.UTF_8));
          } else {
            content.transferTo(copy);
          }
        }
      }
    }
    copy.finish();
  }
}
