package org.limen.io.container.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.bytes.FileBytes;
import org.limen.io.container.Container;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;
import org.limen.io.grid.GridFactory;

/** Text whose fields lie between commas, semicolons, tabs, bars or runs of spaces. */
public final class DelimitedTextContainer implements Container {
  /** Enough for the padding that old programs put after the last line. */
  private static final int TAIL_BYTES = 4096;

  /** Any text may be a table, so this container comes last. */
  @Override
  public boolean recognises(FileBytes file) {
    return true;
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    GridBuilder grid = grids.start(Optional.empty());
    String head = file.textStart(Integer.MAX_VALUE);
    char separator = DelimitedLines.read(file.openText(), head, grid);
    return List.of(
        RowNames.aligned(
            new Grid(grid, Grid.Origin.TEXT, endsMidLine(file), List.of()), head, separator));
  }

  /** A workbook's sheet, split if a text was pasted into its first column. */
  public static Grid splitIfPasted(Grid sheet, GridFactory grids) throws IOException {
    if (sheet.origin() != Grid.Origin.WORKBOOK
        || sheet.width() > 1
        || 2 * IntStream.range(0, sheet.height()).filter(row -> isJoined(sheet, row)).count()
            <= sheet.height()) {
      return sheet;
    }
    StringBuilder lines = new StringBuilder();
    int line = 1;
    for (int row = 0; row < sheet.height(); row++) {
      for (; line < Math.min(sheet.sourceRow(row), 1 << 20); line++) {
        lines.append('\n');
      }
      lines.append(sheet.shown(row, 0));
    }
    String text = lines.toString();
    GridBuilder grid = grids.start(sheet.sheet());
    char separator = DelimitedLines.read(new StringReader(text), text, grid);
    return RowNames.aligned(grid.workbookSheet(), text, separator);
  }

  private static boolean isJoined(Grid sheet, int row) {
    String line = sheet.text(row, 0);
    return line.contains("\t")
        || line.contains(";")
        || (line.contains(",") && !sheet.isNumeric(row, 0));
  }

  private static boolean endsMidLine(FileBytes file) throws IOException {
    try (InputStream stream = file.open()) {
      stream.skipNBytes(Math.max(0, file.size() - TAIL_BYTES));
      byte[] tail = stream.readNBytes(TAIL_BYTES);
      int last = tail.length - 1;
      while (last > 0 && (tail[last] == 0 || tail[last] == 0x1a)) {
        last--;
      }
      return last >= 0 && tail[last] != '\n' && tail[last] != '\r';
    }
  }
}
