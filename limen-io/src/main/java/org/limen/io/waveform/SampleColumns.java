package org.limen.io.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.ecg.BeatFinder;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;

/** What the first lines of a text table say about its columns, its clock and its rate. */
final class SampleColumns {
  private static final String[] UNITS = {"s", "ms", "us", "ns"};
  private static final List<String> UNIT_WORDS =
      List.of("s", "sec", "seconds", "ms", "msec", "milliseconds", "us", "µs", "ns");
  private static final double[] UNIT_SECONDS = {1, 1, 1, 1e-3, 1e-3, 1e-3, 1e-6, 1e-6, 1e-9};

  final char separator;
  final List<String> names;

  /** The lines before the first sample. */
  final int skipped;

  /** The rate that a line above the table states. */
  final OptionalDouble statedRate;

  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> units;
  private final boolean named;

  SampleColumns(List<String> lines) {
    int first = 0;
    while (first < lines.size() - 1 && !FileStart.startsWithNumber(lines.get(first))) {
      first++;
    }
    skipped = first;
    separator = separator(lines, first);
    for (String line : lines.subList(first, lines.size())) {
      if (!line.isEmpty()) {
        rows.add(cells(line));
      }
    }
    int width = rows.get(0).size();
    List<String> found = List.of();
    List<String> below = List.of();
    OptionalDouble rate = OptionalDouble.empty();
    for (String line : lines.subList(0, first)) {
      OptionalDouble stated = rateIn(line);
      rate = stated.isPresent() ? stated : rate;
      List<String> cells = cells(line.startsWith("#") ? line.substring(1) : line);
      if (stated.isEmpty() && cells.size() >= width && (width > 1 || cells.size() == 1)) {
        if (cells.stream().anyMatch(LeadNames::isLead)) {
          found = cells;
          below = List.of();
        } else {
          below = cells;
        }
      }
    }
    names = found.isEmpty() ? unnamed(width, below) : found;
    units = found.isEmpty() ? List.of() : below;
    named = !found.isEmpty();
    statedRate = rate;
  }

  /**
   * The cells of a line, without quotes and padding. Samples hold no separator, so none is quoted.
   */
  List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to; from <= line.length(); from = to + 1) {
      to = line.indexOf(separator, from);
      to = to < 0 ? line.length() : to;
      String cell = line.substring(from, to).strip();
      if (cell.length() > 1 && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')) {
        cell = cell.substring(1, cell.length() - 1);
      }
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** A number, or a time of day or elapsed time with colons as seconds; else NaN. */
  static double number(String cell) {
    try {
      String text = cell.replace(',', '.');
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
      double seconds = 0;
      for (String part : text.substring(start, end).split(":", -1)) {
        seconds = 60 * seconds + Double.parseDouble(part);
      }
      return seconds;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  /**
   * The column that times the samples.
   *
   * @param column its index
   * @param unit the seconds that one of its units lasts
   * @param guess the name of its unit, if only the size of the steps tells it
   * @param colons whether it is written with colons
   */
  record Clock(int column, double unit, Optional<String> guess, boolean colons) {}

  /**
   * The last column that rises at the pace of an ECG; a logger's first is its phone's rough clock.
   */
  Optional<Clock> clock(ReadOptions options) {
    Optional<Clock> found = Optional.empty();
    for (int column = 0; column < Math.min(names.size(), rows.get(0).size()); column++) {
      String name = names.get(column).toLowerCase(Locale.ROOT);
      String unit = name + " " + (column < units.size() ? units.get(column) : "");
      boolean timed = name.contains("time") || name.contains("zeit") || name.contains("temps");
      timed |= column == 0 && !LeadNames.isLead(name) && !name.contains("sample");
      for (ColumnChoice choice : options.columns()) {
        if (choice.channel().equals("time") && choice.header().equalsIgnoreCase(name)) {
          return clock(column, choice.unit().orElse(unit));
        }
      }
      Optional<Clock> clock = timed ? clock(column, unit) : Optional.empty();
      found = clock.isPresent() ? clock : found;
    }
    return found;
  }

  /** Whether the table holds named leads and nothing else, but perhaps a count of its rows. */
  boolean lacksOnlyItsRate() {
    return named && names.stream().skip(step(0) == 1 ? 1 : 0).allMatch(LeadNames::isLead);
  }

  private Optional<Clock> clock(int column, String words) {
    double step = step(column);
    boolean colons = rows.get(0).get(column).contains(":");
    double stated = colons ? 1 : unitIn(words);
    for (int i = 0; i < UNITS.length; i++) {
      double unit = stated > 0 ? stated : Math.pow(1000, -i);
      double rate = 1 / (step * unit);
      // Bare whole steps may as well count rows, or be the seconds of a slow log.
      boolean doubtful = stated == 0 && (step == 1 || (i > 0 && mayBeSlowLog()));
      if (rate > BeatFinder.MIN_RATE / 4 && rate <= BeatFinder.MAX_RATE && !doubtful) {
        Optional<String> guess = stated > 0 ? Optional.empty() : Optional.of(UNITS[i]);
        return Optional.of(new Clock(column, unit, guess, colons));
      }
    }
    return Optional.empty();
  }

  private boolean mayBeSlowLog() {
    return !named || String.join(" ", names).toLowerCase(Locale.ROOT).contains("o2");
  }

  private double step(int column) {
    List<String> last = rows.get(rows.size() - 1);
    return column < last.size()
        ? (number(last.get(column)) - number(rows.get(0).get(column))) / (rows.size() - 1)
        : Double.NaN;
  }

  private static char separator(List<String> lines, int first) {
    String sample = lines.get(first);
    if (sample.contains("\t") || sample.contains(";")) {
      return sample.contains("\t") ? '\t' : ';';
    }
    // Watches write one bare column under a block of facts, some with a decimal comma.
    boolean bare =
        first > 0 && (lines.get(first - 1).isEmpty() || rateIn(lines.get(first - 1)).isPresent());
    int comma = sample.indexOf(',');
    boolean decimal =
        bare && comma == sample.lastIndexOf(',') && !sample.contains(".") && !counts(lines, first);
    return comma >= 0 && !decimal ? ',' : ' ';
  }

  /** Whether what stands before the first comma rises from line to line. */
  private static boolean counts(List<String> lines, int first) {
    double last = Double.NEGATIVE_INFINITY;
    for (String line : lines.subList(first, lines.size() - 1)) {
      double value = number(line.substring(0, Math.max(0, line.indexOf(','))));
      if (!(value > last)) {
        return false;
      }
      last = value;
    }
    return true;
  }

  private static double unitIn(String words) {
    for (String word : words.toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1)) {
      if (UNIT_WORDS.contains(word)) {
        return UNIT_SECONDS[UNIT_WORDS.indexOf(word)];
      }
    }
    return 0;
  }

  private static OptionalDouble rateIn(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    if (lower.contains("hertz")
        || (lower.contains("sampl") && (lower.contains("rate") || lower.contains("freq")))) {
      for (String word : lower.split("[^0-9.]+", -1)) {
        if (number(word) > 0 && Double.isFinite(number(word))) {
          return OptionalDouble.of(number(word));
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** With no lead named, a lone column of values is the ECG, beside a clock or under a rate. */
  private static List<String> unnamed(int width, List<String> header) {
    if (width > 2) {
      return header;
    }
    return width == 1 ? List.of("ECG") : List.of(header.isEmpty() ? "time" : header.get(0), "ECG");
  }
}
