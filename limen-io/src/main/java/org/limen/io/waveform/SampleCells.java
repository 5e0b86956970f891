package org.limen.io.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How the lines of a table of samples fall into cells, and what the cells spell. */
record SampleCells(char separator) {
  /**
   * Tells the separator from some lines of values.
   *
   * @param oneName whether the line above them can be the header of one column
   */
  static SampleCells of(List<String> rows, boolean oneName) {
    for (char separator : new char[] {'\t', ';', '|'}) {
      if (rows.get(0).indexOf(separator) >= 0) {
        return new SampleCells(separator);
      }
    }
    SampleCells commas = new SampleCells(',');
    int widest = rows.stream().mapToInt(row -> commas.split(row).size()).max().orElse(1);
    boolean spaced =
        rows.get(0).strip().matches("[-\\d,]*\\d +[-\\d][-\\d, ]*") && !rows.get(0).contains(", ");
    // Watches write one bare column under a block of facts, some with a decimal comma.
    boolean decimal =
        oneName
            && widest == 2
            && rows.stream().noneMatch(row -> row.contains("."))
            && !commas.startsWithClock(rows);
    return (widest > 1 || rows.get(0).endsWith(",")) && !decimal && !spaced
        ? commas
        : new SampleCells(' ');
  }

  /** The cells of a line, without quotes and padding, and without the empty ones at its end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to; from <= line.length(); from = to + 1) {
      int closing = line.startsWith("\"", from) ? line.indexOf('"', from + 1) : -1;
      to = line.indexOf(separator, Math.max(from, closing));
      to = to < 0 ? line.length() : to;
      String cell = line.substring(from, to).strip();
      if (separator != ' ' || !cell.isEmpty()) {
        boolean quoted = cell.length() > 1 && (cell.charAt(0) == '"' || cell.charAt(0) == '\'');
        cells.add(quoted ? cell.substring(1, cell.length() - 1) : cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The cells of a header over so many columns. Between spaces, a name may hold a space too. */
  List<String> splitHeader(String line, int width) {
    String bare = line.replaceFirst("^\\s*[#%] ?", "");
    if (separator != ' ') {
      return split(bare);
    }
    if (width == 1) {
      return bare.isBlank() || bare.matches(".*[,;:=\t].*")
          ? List.of()
          : List.of(bare.replace("\"", "").strip());
    }
    List<String> wide = List.of(bare.strip().split(" {2,}", -1));
    return wide.size() == width ? wide : split(bare.replaceAll(" +(?=[(\\[])", ""));
  }

  /** The number in a cell, or its time of day or elapsed time with colons as seconds; else NaN. */
  static double number(List<String> cells, int column) {
    String text =
        column < cells.size() ? cells.get(column).replace(',', '.').replace('\u2212', '-') : "";
    try {
      if (text.indexOf(':') < 0) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
      }
      int start = text.indexOf(':');
      while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
        start--;
      }
      int end = start;
      while (end < text.length() && "0123456789:.".indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      String[] parts = text.substring(start, end).split(":", -1);
      // A fourth part is the fraction of the second.
      double seconds = 0;
      for (int i = 0; i < Math.min(3, parts.length); i++) {
        seconds = 60 * seconds + Double.parseDouble(parts[i]);
      }
      return seconds + (parts.length > 3 ? Double.parseDouble("0." + parts[3]) : 0);
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  /** Whether the first cell rises from line to line. */
  private boolean startsWithClock(List<String> rows) {
    double[] values = rows.stream().mapToDouble(row -> number(split(row), 0)).toArray();
    return IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count()
        > 0.8 * values.length;
  }
}
