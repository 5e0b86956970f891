package org.limen.io.waveform;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.limen.io.bytes.TextEncoding;

/** The rows of a table of samples, one at a time, since there may be gigabytes of them. */
final class SampleLines implements AutoCloseable {
  private final BufferedReader reader;
  private final SampleColumns columns;
  private List<String> cells = List.of();
  private long line;
  private long emptyBefore;

  SampleLines(Path file, Charset charset, SampleColumns columns) throws IOException {
    this.reader = TextEncoding.reader(Files.newInputStream(file), charset);
    this.columns = columns;
  }

  /** Moves to the next row that is not empty; false after the last. */
  boolean next() throws IOException {
    emptyBefore = 0;
    for (String text; (text = reader.readLine()) != null; ) {
      if (++line > columns.skipped) {
        cells = text.startsWith("\u001a") ? List.of() : columns.cells.split(text);
        if (!cells.isEmpty()) {
          return true;
        }
        emptyBefore++;
      }
    }
    return false;
  }

  double number(int column) {
    return SampleCells.number(cells, column);
  }

  /** The number of the row's line in the file. */
  long line() {
    return line;
  }

  /** The empty lines between the row and the one before it. */
  long emptyBefore() {
    return emptyBefore;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
