package org.limen.io.container.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.io.grid.GridBuilder;

/**
 * Splits a text whose cells lie between spaces. Where they stand one under the other, a cell's
 * place tells its column, so that a blank cell moves no other.
 */
final class SpacedText {
  /** So much of a table shows its columns; the rest is split as it comes. */
  private static final int MOST_CHARACTERS_HELD = 500_000;

  /** The names stand within this many lines of the numbers. */
  private static final int MOST_HEADER_LINES = 4;

  private final GridBuilder grid;
  private final List<SpacedLine> held = new ArrayList<>();
  private int characters;
  private int header = -1;
  private boolean settled;
  private Optional<FixedColumns> columns = Optional.empty();
  private int singleSpacedWidth;

  SpacedText(GridBuilder grid) {
    this.grid = grid;
  }

  void add(SpacedLine line) {
    if (line.words().isEmpty()) {
      return;
    }
    if (line.isHeader()) {
      // Each table or page may have its own widths.
      finish();
      settled = false;
      header = 0;
    }
    if (settled) {
      writeBody(line);
      return;
    }
    held.add(line);
    characters += line.length();
    if (characters > MOST_CHARACTERS_HELD) {
      finish();
    }
  }

  /** Writes the lines that are still held. */
  void finish() {
    if (settled) {
      return;
    }
    List<SpacedLine> data = dataLines();
    int first = data.isEmpty() ? held.size() : held.indexOf(data.get(0));
    int names = header >= 0 ? header : fullestBefore(first);
    columns =
        data.size() < 2
            ? Optional.empty()
            : FixedColumns.of(data, names < 0 ? Optional.empty() : Optional.of(held.get(names)));
    singleSpacedWidth =
        names < 0 || columns.isPresent() ? 0 : singleSpacedWidth(data, held.get(names));
    for (int i = 0; i < held.size(); i++) {
      SpacedLine line = held.get(i);
      if (i >= first || (i > names && names >= 0 && line.isData())) {
        writeBody(line);
      } else {
        boolean placed = names >= 0 && i >= names;
        write(
            line,
            columns
                .filter(found -> placed)
                .flatMap(found -> found.cellsOfHeader(line))
                .orElseGet(() -> words(line)));
      }
    }
    held.clear();
    characters = 0;
    header = -1;
    settled = true;
  }

  /** The lines of the table itself, without those of a summary or of the subject's data. */
  private List<SpacedLine> dataLines() {
    int[] counts =
        held.stream().filter(SpacedLine::isData).mapToInt(SpacedLine::numbers).sorted().toArray();
    int usual = counts.length == 0 ? 0 : counts[counts.length / 2];
    List<SpacedLine> data = new ArrayList<>(held);
    data.removeIf(line -> !line.isData() || 2 * line.numbers() <= usual);
    // Rows such as "Mean" under the table need not keep to its columns.
    while (data.size() > 2
        && startsWithNumber(data.get(data.size() / 2))
        && !startsWithNumber(data.get(data.size() - 1))) {
      data.remove(data.size() - 1);
    }
    return data;
  }

  private static boolean startsWithNumber(SpacedLine line) {
    return line.isNumber(line.words().get(0));
  }

  private int fullestBefore(int first) {
    int best = -1;
    for (int i = Math.max(0, first - MOST_HEADER_LINES); i < first; i++) {
      best = best < 0 || held.get(i).phrases().size() > held.get(best).phrases().size() ? i : best;
    }
    return best;
  }

  /** The number of cells, if every line has as many when each space counts; else 0. */
  private static int singleSpacedWidth(List<SpacedLine> data, SpacedLine names) {
    int width = data.isEmpty() ? 0 : data.get(0).fields().size();
    boolean even = data.stream().allMatch(line -> line.fields().size() == width);
    boolean full =
        data.stream().anyMatch(line -> line.words().size() == width)
            || names.words().size() == width;
    return even && full ? width : 0;
  }

  private void writeBody(SpacedLine line) {
    if (columns.isPresent() && line.numbers() == 0) {
      // A note across the table is one cell.
      write(line, line.phrases().stream().map(line::cell).toList());
      return;
    }
    Optional<List<String>> placed =
        columns
            .filter(found -> line.isData() || startsWithNumber(line))
            .flatMap(found -> found.cellsOfData(line));
    if (placed.isPresent()) {
      write(line, placed.get());
    } else if (line.words().size() < singleSpacedWidth
        && line.fields().size() == singleSpacedWidth) {
      write(line, line.fields().stream().map(field -> field.replace("\"", "")).toList());
    } else {
      grid.markUnplaced();
      write(line, words(line));
    }
  }

  private static List<String> words(SpacedLine line) {
    return line.words().stream().map(line::cell).toList();
  }

  private void write(SpacedLine line, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      char[] cell = cells.get(column).toCharArray();
      grid.text(column, cell, 0, cell.length);
    }
    grid.endRow(line.source());
  }
}
