package org.limen.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.limen.io.grid.Containers;
import org.limen.io.grid.Grid;
import org.limen.io.grid.Refusal;
import org.limen.io.grid.Spelling;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Unit;
import org.limen.io.header.Vocabulary;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.layout.Table;
import org.limen.io.layout.TableFinder;

/**
 * The top of a file's table, from which a user can say what the columns hold.
 *
 * @param sheets the names of all sheets
 * @param sheet the one that is shown
 * @param headers each column of numbers, as {@link ColumnChoice#header} takes it
 * @param channels for each header, the {@link ColumnChoice#channel} that it seems to be; else empty
 * @param rows the first rows, with a cell for each header
 */
public record Preview(
    List<String> sheets,
    Optional<String> sheet,
    List<String> headers,
    List<String> channels,
    List<List<String>> rows) {
  private static final int ROWS = 8;

  /**
   * Previews the chosen sheet, or the one with the longest table. Subject data are left out.
   *
   * @throws UnreadableFileException if the file has no table of numbers
   */
  public static Preview of(Path file, ReadOptions options) throws UnreadableFileException {
    try {
      List<Grid> all = Containers.sheets(file, Containers.bytes(file), Spelling.DROPPED);
      Table table =
          options.sheet().map(name -> List.of(Sheets.named(all, name))).orElse(all).stream()
              .flatMap(sheet -> TableFinder.find(sheet, List.of()).stream())
              .max(Comparator.comparingInt(each -> each.rows().length))
              .orElseThrow(Shortfalls::noTable);
      List<Integer> columns = table.dataColumns();
      return new Preview(
          all.stream().flatMap(sheet -> sheet.sheet().stream()).toList(),
          table.grid().sheet(),
          columns.stream().map(table::selector).toList(),
          columns.stream().map(column -> channel(table.headings().get(column))).toList(),
          Arrays.stream(table.rows())
              .limit(ROWS)
              .mapToObj(row -> columns.stream().map(each -> table.grid().shown(row, each)).toList())
              .toList());
    } catch (Refusal refusal) {
      throw new UnreadableFileException(file, refusal.reason());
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
    String name = heading.meanings().isEmpty() ? "" : heading.meanings().get(0).option();
    return Quantity.named(name).isPresent() ? name : "";
  }
}
