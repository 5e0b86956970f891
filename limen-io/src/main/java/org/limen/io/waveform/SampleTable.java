package org.limen.io.waveform;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.ecg.BeatFinder;
import org.limen.io.input.ReadOptions;
import org.limen.io.message.RefusalException;
import org.limen.recording.Remedy;
import org.limen.text.Text;

/** An ECG as a text table, a row a sample. It is read twice: for its rate, then for its samples. */
final class SampleTable implements Waveform {
  private static final long MAX_BYTES = 8L << 30;
  private static final int ROWS_A_FEED = 4096;

  /** A longer step than this is a loss of samples, and not a rounded or uneven clock. */
  private static final double GAP_SECONDS = 0.05;

  /** A clock that starts later than this counts from some date, as a wall clock does. */
  private static final double WALL_CLOCK_SECONDS = 1e6;

  private static final double DAY_SECONDS = 86_400;

  private final Path file;
  private final Charset charset;
  private final SampleColumns columns;
  private final Optional<SampleColumns.Clock> clock;
  private final List<Integer> signalColumns = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private double rate;
  private double start;
  private double duration;

  private SampleTable(
      Path file, Charset charset, SampleColumns columns, Optional<SampleColumns.Clock> clock) {
    this.file = file;
    this.charset = charset;
    this.columns = columns;
    this.clock = clock;
    for (int column = 0; column < columns.names.size(); column++) {
      if (clock.isEmpty() || clock.get().column() != column) {
        signalColumns.add(column);
        labels.add(columns.names.get(column));
      }
    }
  }

  /** Opens the table, if its rows come at the pace of an ECG. */
  static Optional<Waveform> openIfEcg(Path file, FileStart head, ReadOptions options)
      throws IOException {
    SampleColumns columns = new SampleColumns(head.lines());
    Optional<SampleColumns.Clock> clock = columns.clock(options);
    if (clock.isEmpty() && columns.statedRate.isEmpty()) {
      if (columns.lacksOnlyItsRate()) {
        throw new RefusalException(
            "It names an ECG lead but not its sampling rate. Add a first line such as"
                + " '# sampling rate 360 Hz', or, if it has a clock,",
            Remedy.Kind.COLUMN,
            "time=HEADER:ms");
      }
      return Optional.empty();
    }
    if (clock.isEmpty() && columns.statedRate.getAsDouble() < BeatFinder.MIN_RATE / 4) {
      return Optional.empty();
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new RefusalException(
          "It is larger than 8 GB. Export the part that holds the test, or export as EDF.");
    }
    SampleTable table = new SampleTable(file, head.charset(), columns, clock);
    table.survey();
    return Optional.of(table);
  }

  @Override
  public String format() {
    return "ecg-table";
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  @Override
  public double rate(int signal) {
    return rate;
  }

  @Override
  public double duration() {
    return duration;
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public List<String> assumptions() {
    return clock.flatMap(SampleColumns.Clock::guess).stream()
        .map(
            unit ->
                ("The time column has no unit and was read in %s, which gives %s samples a"
                        + " second.")
                    .formatted(unit, Text.trimmed(rate, 1)))
        .toList();
  }

  @Override
  public List<String> read(int[] signals, BeatFinder finder) throws IOException {
    float[][] samples = new float[signals.length][ROWS_A_FEED];
    int held = 0;
    long unread = 0;
    try (Lines lines = new Lines()) {
      while (lines.next()) {
        boolean gap = lines.step > GAP_SECONDS;
        if (gap || held == ROWS_A_FEED) {
          finder.add(samples, held);
          finder.skip(gap ? Math.round(lines.step * rate) - 1 : 0);
          held = 0;
        }
        for (int lead = 0; lead < signals.length; lead++) {
          samples[lead][held] = (float) lines.number(signalColumns.get(signals[lead]));
        }
        unread += Float.isFinite(samples[0][held++]) ? 0 : 1;
      }
    }
    finder.add(samples, held);
    return unread == 0
        ? List.of()
        : List.of(unread + " rows have no number for the lead; the sample before stands in.");
  }

  private void survey() throws IOException {
    long steps = 0;
    double unbroken = 0;
    try (Lines lines = new Lines()) {
      for (boolean first = true; lines.next(); first = false) {
        start = first ? lines.time : start;
        duration += lines.step;
        if (!first && lines.step <= GAP_SECONDS) {
          steps++;
          unbroken += lines.step;
        }
      }
    }
    if (clock.isEmpty()) {
      rate = columns.statedRate.getAsDouble();
      duration = steps / rate;
    } else {
      // Rounded, or the sum's last digits would put 100 samples a second under the limit.
      rate = unbroken > 0 ? Math.rint(1e5 * steps / unbroken) / 1e5 : 0;
      start = clock.get().colons() || Math.abs(start) > WALL_CLOCK_SECONDS ? 0 : start;
    }
  }

  /** The rows of samples, one at a time. */
  private final class Lines implements AutoCloseable {
    private final BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16);
    private List<String> cells = List.of();
    private long line;
    double time = Double.NaN;
    double step;

    Lines() throws IOException {}

    boolean next() throws IOException {
      for (String text; (text = reader.readLine()) != null; ) {
        if (++line > columns.skipped && !text.isBlank() && text.charAt(0) != 0x1a) {
          cells = columns.cells(text.charAt(0) == '\uFEFF' ? text.substring(1) : text.strip());
          advance();
          return true;
        }
      }
      return false;
    }

    double number(int column) {
      return column < cells.size() ? SampleColumns.number(cells.get(column)) : Double.NaN;
    }

    private void advance() {
      double now = clock.isEmpty() ? 0 : number(clock.get().column()) * clock.get().unit();
      step = Double.isNaN(time) ? 0 : now - time;
      step += step < -DAY_SECONDS / 2 && clock.orElseThrow().colons() ? DAY_SECONDS : 0;
      if (!Double.isFinite(now) || step < -GAP_SECONDS) {
        throw new RefusalException(
            "In line "
                + line
                + " the time is missing or runs backwards. Mend that line, or cut the file there.");
      }
      time = now;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
