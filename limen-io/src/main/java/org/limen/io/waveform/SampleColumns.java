package org.limen.io.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What the first lines of a text table say about its columns. */
final class SampleColumns {
  /** So many rows show the pace of a clock, even one that stamps whole packets of samples. */
  private static final int MOST_ROWS = 2000;

  final SampleCells cells;

  /** A name for each column; empty where the file gives none. */
  final List<String> names = new ArrayList<>();

  /** The lines before the first sample. */
  final int skipped;

  /** The rates that the lines above the table state. */
  final List<StatedRate> statedRates;

  /** Whether an empty line stands for a missing sample, and is not the file's way to end a line. */
  final boolean emptyLineIsSample;

  /** Whether a known recorder of waveforms wrote the table. */
  final boolean ofRecorder;

  private final List<List<String>> rows = new ArrayList<>();
  private List<String> units = List.of();

  /** Reads a start that has a table of values. */
  SampleColumns(FileStart start) {
    List<String> lines = start.lines();
    int first = start.firstValues();
    statedRates = StatedRate.in(start.header());
    boolean oneName =
        first > 0 && (!lines.get(first - 1).matches(".*[^,],.*[^,].*") || isRateLine(first - 1));
    cells = SampleCells.of(values(lines, first), oneName);
    Optional<RecorderHeader> recorder = RecorderHeader.in(start, cells);
    skipped = recorder.map(RecorderHeader::firstSample).orElse(first);
    values(lines, skipped).forEach(line -> rows.add(cells.split(line)));
    int width = rows.stream().limit(10).mapToInt(List::size).max().orElse(1);
    ofRecorder = recorder.isPresent();
    if (recorder.isPresent()) {
      names.addAll(recorder.get().names());
    } else {
      readHeader(start.header(), width);
    }
    while (names.size() < width) {
      names.add("");
    }
    long empty = lines.stream().skip(skipped).filter(String::isBlank).count();
    emptyLineIsSample = width == 1 && empty < (lines.size() - skipped) / 3;
  }

  /** Whether a header names a lead. */
  boolean namesALead() {
    return names.stream().anyMatch(LeadNames::isLead);
  }

  /** A column's name with the unit under it. */
  String heading(int column) {
    return (names.get(column) + " " + (column < units.size() ? units.get(column) : "")).strip();
  }

  /** A column for a message, and for the user to choose it by. */
  String label(int column) {
    return names.get(column).isEmpty() ? "#" + (column + 1) : names.get(column);
  }

  /** The numbers of a column in the first rows. */
  double[] numbers(int column) {
    return rows.stream()
        .mapToDouble(row -> SampleCells.number(row, column))
        .filter(Double::isFinite)
        .toArray();
  }

  boolean hasColons(int column) {
    return !rows.isEmpty() && column < rows.get(0).size() && rows.get(0).get(column).contains(":");
  }

  /** The last column that counts the rows; an earlier one may have been added afterwards. */
  OptionalInt counter() {
    return IntStream.range(0, names.size()).filter(this::counts).max();
  }

  /** Whether a column counts the rows, perhaps in a cycle. */
  boolean counts(int column) {
    double[] numbers = numbers(column);
    return !(column < names.size() && LeadNames.isLead(names.get(column)))
        && IntStream.range(1, numbers.length).filter(i -> numbers[i] - numbers[i - 1] == 1).count()
            > 0.7 * rows.size();
  }

  private static List<String> values(List<String> lines, int from) {
    return lines.stream().skip(from).limit(MOST_ROWS).filter(FileStart::isValues).toList();
  }

  private boolean isRateLine(int index) {
    return statedRates.stream().anyMatch(rate -> rate.line() == index + 1);
  }

  /** The names are the last line that has a lead; else the last line, or the one over its units. */
  private void readHeader(List<String> header, int width) {
    List<List<String>> wide = new ArrayList<>();
    int withLead = -1;
    for (int i = 0; i < header.size(); i++) {
      List<String> line = new ArrayList<>(cells.splitHeader(header.get(i), width));
      if (line.size() == width - 1
          && i == header.size() - 1
          && line.size() > 0
          && !isRateLine(i)
          && counts(0)) {
        // R writes no header over its row names.
        line.add(0, "");
      }
      boolean lead = line.stream().anyMatch(LeadNames::isLead) && !isUnits(line);
      if (line.size() >= width
          && (!isRateLine(i) || (lead && width > 1 && i == header.size() - 1))) {
        withLead = lead ? wide.size() : withLead;
        wide.add(line);
      }
    }
    int last = wide.size() - 1;
    int named = withLead >= 0 ? withLead : last > 0 && isUnits(wide.get(last)) ? last - 1 : last;
    if (named >= 0) {
      names.addAll(wide.get(named));
      units = named < last ? wide.get(last) : List.of();
    }
  }

  private static boolean isUnits(List<String> line) {
    return line.size() > 1
        && line.stream().anyMatch(cell -> cell.matches("(?i)\\W*([muµ]?v|volts?)\\W*"))
        && line.stream().allMatch(cell -> cell.length() < 8 || cell.contains(":"))
        && line.stream().noneMatch(cell -> cell.matches("(?i)time|t|i+|v\\d"));
  }
}
