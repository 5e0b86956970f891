package org.limen.io.reader;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.limen.io.grid.Grid;
import org.limen.io.grid.NumberText;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Unit;
import org.limen.io.header.Vocabulary;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.layout.LayoutFinder;
import org.limen.io.layout.SheetLayout;
import org.limen.io.layout.StepLayouts;
import org.limen.io.layout.TableLayout;
import org.limen.io.message.RefusalException;
import org.limen.io.table.MissingColumns;

/**
 * The top of a file's table, from which a user can say what the columns hold.
 *
 * @param headers each column of numbers, as {@link ColumnChoice#header} takes it
 * @param channels for each header, the {@link ColumnChoice#channel} that it seems to be; else empty
 * @param rows the first rows, with a cell for each header
 */
public record TablePreview(List<String> headers, List<String> channels, List<List<String>> rows) {
  private static final int ROWS = 8;

  /**
   * Previews the chosen sheet, or the one with the longest table. Subject data are left out.
   *
   * @throws UnreadableFileException if the file has no table of numbers
   */
  public static TablePreview of(Path file, ReadOptions options) throws UnreadableFileException {
    try {
      List<Grid> sheets = Containers.read(file, NumberText.DROPPED).chosen(options.sheet());
      List<SheetLayout> found = sheets.stream().map(LayoutFinder::findAsHeaded).toList();
      TableLayout table =
          StepLayouts.among(found, sheets, List.of()).stream()
              .flatMap(sheet -> sheet.tables().stream())
              .max(Comparator.comparingInt(each -> each.rows().length))
              .orElseThrow(MissingColumns::noTable);
      List<Integer> columns = table.dataColumns();
      return new TablePreview(
          columns.stream().map(table::selector).toList(),
          columns.stream().map(column -> channel(table.headings().get(column))).toList(),
          Arrays.stream(table.rows())
              .limit(ROWS)
              .mapToObj(row -> columns.stream().map(each -> table.grid().shown(row, each)).toList())
              .toList());
    } catch (RefusalException refusal) {
      throw refusal.of(file);
    }
  }

  /** The units that {@link ColumnChoice#unit} takes for a channel, its own first. */
  public static List<String> unitsOf(String channel) {
    Optional<Quantity> wanted = Quantity.named(channel);
    return Arrays.stream(Quantity.values())
        .filter(each -> each != Quantity.CLOCK && wanted.equals(Optional.of(each.principal())))
        .flatMap(each -> Vocabulary.units(each).stream())
        .map(Unit::name)
        .toList();
  }

  private static String channel(Heading heading) {
    String name = heading.meanings().isEmpty() ? "" : heading.meanings().get(0).choiceName();
    return Quantity.named(name).filter(each -> each != Quantity.ID).isPresent() ? name : "";
  }
}
