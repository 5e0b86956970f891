package org.limen.io.container.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import org.limen.io.grid.GridBuilder;
import org.limen.io.message.RefusalException;

/** Splits the lines of a delimited text into the cells of a grid. */
final class DelimitedLines extends AbstractBaseCsvCallbackHandler<Boolean> {
  private static final int MAX_LINE_LENGTH = 1 << 20;

  private final GridBuilder grid;
  private final char separator;

  private DelimitedLines(GridBuilder grid, char separator) {
    this.grid = grid;
    this.separator = separator;
  }

  /** Adds the lines of a text to a grid; {@code head} is enough of the text to show its layout. */
  static void read(Reader text, String head, GridBuilder grid) throws IOException {
    char separator = Separators.of(head);
    boolean padded = separator != '\t' && head.contains(separator + " \"");
    DelimitedLines handler = new DelimitedLines(grid, separator);
    try (CsvReader<Boolean> lines =
        CsvReader.builder()
            .fieldSeparator(separator == Separators.SPACES ? Separators.NONE : separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(MAX_LINE_LENGTH)
            .trimWhitespacesAroundQuotes(padded)
            .allowExtraCharsAfterClosingQuote(!padded)
            .build(handler, text)) {
      for (Iterator<Boolean> line = lines.iterator(); line.hasNext(); ) {
        line.next();
      }
    } catch (CsvParseException problem) {
      if (problem.getCause() instanceof RefusalException refusal) {
        throw refusal;
      }
      if (problem.getCause() instanceof Error error) {
        throw error;
      }
      throw new RefusalException(
          "Line "
              + Math.max(1, handler.getStartingLineNumber())
              + " cannot be split into cells: it has a stray quotation mark, or is longer than a"
              + " million characters. Mend that line, or export the test again.");
    }
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    if (quoted) {
      requireNoSwallowedRows(buffer, offset, offset + length);
    }
    if (separator == Separators.SPACES) {
      splitAtSpaces(buffer, offset, offset + length);
    } else {
      grid.text(index, buffer, offset, offset + length);
    }
  }

  @Override
  protected Boolean buildRecord() {
    grid.endRow((int) getStartingLineNumber());
    return true;
  }

  /** A unit in brackets stays with the name before it. */
  private void splitAtSpaces(char[] line, int from, int to) {
    int column = 0;
    int start = from;
    while (start < to) {
      while (start < to && line[start] <= ' ') {
        start++;
      }
      int end = start;
      while (end < to
          && (line[end] > ' '
              || (end + 1 < to
                  && line[end - 1] != ')'
                  && line[end - 1] != ']'
                  && (line[end + 1] == '(' || line[end + 1] == '[')))) {
        end++;
      }
      if (end > start) {
        grid.text(column++, line, start, end);
      }
      start = end;
    }
  }

  /** A quotation that runs on over lines of numbers was opened by mistake. */
  private void requireNoSwallowedRows(char[] field, int from, int to) {
    boolean laterLine = false;
    for (int i = from; i + 1 < to; i++) {
      laterLine |= field[i] == '\n' || field[i] == '\r';
      if (laterLine
          && field[i] == separator
          && Character.isDigit(field[i - 1])
          && Character.isDigit(field[i + 1])) {
        throw new RefusalException(
            "Line "
                + getStartingLineNumber()
                + " opens a quotation mark that runs on over the rows below. Remove that mark.");
      }
    }
  }
}
