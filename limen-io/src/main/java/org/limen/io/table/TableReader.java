package org.limen.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.io.grid.Grid;
import org.limen.io.grid.Refusal;
import org.limen.io.header.Quantity;
import org.limen.io.layout.Table;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Source;

/** Reads one table into a recording. */
final class TableReader {
  private final Table table;
  private final Surroundings surroundings;
  private final Notes notes;
  private final String make;
  private final boolean plain;

  TableReader(Table table, List<Grid> otherSheets, Notes notes) {
    this.table = table;
    this.surroundings = new Surroundings(table, otherSheets);
    this.notes = notes;
    make = Makes.of(table);
    plain = make.equals(Makes.PLAIN) || make.equals("beats");
  }

  /**
   * The recording.
   *
   * @throws Refusal if the table has no safe reading
   */
  Recording read(String file, String sha256, OptionalDouble givenMass) {
    for (String sentence : table.grid().assumptions()) {
      notes.assume(sentence);
    }
    int[] sound = RaggedLines.sound(table, notes);
    Columns columns = new Columns(table, sound, make, notes);
    Channels channels = new Channels(columns, new Facts(surroundings), givenMass, plain, notes);
    Map<Channel, double[]> values = channels.values();
    Plausibility.checkGas(values, columns.get(Quantity.RER), notes);
    int[] gridRows = dropEmptyRows(sound, values);
    boolean clocked = table.timeColumn().isPresent();
    boolean beatList = values.containsKey(Channel.RR) && !values.containsKey(Channel.VO2);
    if (gridRows.length == 0 || !(clocked || beatList)) {
      throw Shortfalls.unrecognised(table);
    }
    warnOfTimelessRows();

    Labels labels = new Labels(table, plain);
    Optional<Clock> clock = clocked ? Optional.of(clock(gridRows, values)) : Optional.empty();
    double[] raw = clock.isPresent() ? clock.get().times() : summedBeats(values);
    Beats.keepGood(table, gridRows, values, notes);
    Timeline timeline = new Timeline(table.grid(), gridRows, raw, labels, notes);
    double origin = clock.isPresent() && clock.get().isWall() ? wallOrigin(timeline) : 0;
    Rows rows = checked(inOrder(timeline, origin, values));

    Annotations annotations = new Annotations();
    labels.addTo(annotations, gridRows, timesByRow(timeline, rows, gridRows.length));
    CartSummary summary = new CartSummary(rows, annotations);
    if (clock.isPresent()) {
      summary.readEvents(table, clock.get(), origin);
    }
    summary.readMarks(surroundings);

    Recording.Builder recording =
        Recording.builder(rows)
            .source(new Source(file, table.grid().sheet(), format(rows), sha256));
    if (channels.mass().isPresent()) {
      recording.mass(channels.mass().getAsDouble());
    }
    annotations.addTo(recording, rows);
    notes.addTo(recording);
    return recording.build();
  }

  /** Drops the rows that hold only zeros, from the channels too, and gives the rest. */
  private static int[] dropEmptyRows(int[] rows, Map<Channel, double[]> values) {
    boolean onlyLoads = true;
    boolean[] filled = new boolean[rows.length];
    for (Map.Entry<Channel, double[]> channel : values.entrySet()) {
      onlyLoads &= channel.getKey().isLoad();
      double[] column = channel.getValue();
      for (int i = 0; i < filled.length; i++) {
        filled[i] |= Math.abs(column[i]) > 0;
      }
    }
    int[] kept = new int[rows.length];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      if (filled[i] || (onlyLoads && !values.isEmpty())) {
        kept[count++] = i;
      }
    }
    if (count == rows.length) {
      return rows;
    }
    kept = Arrays.copyOf(kept, count);
    for (Map.Entry<Channel, double[]> channel : values.entrySet()) {
      channel.setValue(picked(channel.getValue(), kept));
    }
    for (int i = 0; i < count; i++) {
      kept[i] = rows[kept[i]];
    }
    return kept;
  }

  /** Rows of means or peaks, which a label names, may follow the table without being a fault. */
  private void warnOfTimelessRows() {
    int[] rows = table.rows();
    int count = 0;
    int first = 0;
    for (int row : table.timelessRows()) {
      boolean inside = row > rows[0] && row < rows[rows.length - 1];
      boolean labelled = !table.grid().isEmpty(row, table.timeColumn().orElse(0));
      if ((inside || (row > rows[0] && !labelled) || table.timelessRows().size() > 12)
          && count++ == 0) {
        first = row;
      }
    }
    if (count > rows.length) {
      throw new Refusal(
          ("The column " + table.quoted(table.timeColumn().orElse(0)) + " holds no time in ")
              + Notes.rows(table.grid(), count, first)
              + ". Write times as numbers, mm:ss or h:mm:ss, or add --column \"time=HEADER\".");
    }
    if (count > 0) {
      notes.warn(
          "There is no time in " + Notes.rows(table.grid(), count, first) + ", which is left out.");
    }
  }

  private Clock clock(int[] gridRows, Map<Channel, double[]> values) {
    boolean gas = values.containsKey(Channel.VO2) || values.containsKey(Channel.VE);
    double[] intervals = values.get(Channel.RR);
    double beatStep = gas || intervals == null ? Double.NaN : Sizes.typical(intervals) / 1000;
    return new Clock(table, gridRows, gas, beatStep, notes);
  }

  private double[] summedBeats(Map<Channel, double[]> values) {
    notes.assume("The file has no clock; the time is the sum of the RR intervals.");
    return Beats.clockOf(Objects.requireNonNull(values.get(Channel.RR)));
  }

  private double wallOrigin(Timeline timeline) {
    notes.assume("The time is a wall clock, and is counted from the first row.");
    return timeline.times()[0];
  }

  private Rows inOrder(Timeline timeline, double origin, Map<Channel, double[]> values) {
    double[] times = timeline.times();
    for (int i = 0; origin != 0 && i < times.length; i++) {
      times[i] = Math.rint((times[i] - origin) * 1000) / 1000;
    }

    Rows rows = Rows.at(times);
    for (Map.Entry<Channel, double[]> channel : values.entrySet()) {
      rows = rows.with(channel.getKey(), picked(channel.getValue(), timeline.order()));
    }
    return rows;
  }

  private Rows checked(Rows read) {
    Rows rows =
        StuckRates.cleared(plain ? read : Beats.withoutSampledIntervals(read, notes), notes);
    if (rows.channels().isEmpty()) {
      throw new Refusal(
          "No value in it can be used: its beats are not good, or its heart rate sticks.");
    }
    Plausibility.checkGaps(rows, notes);
    Shortfalls.account(table, rows.channels(), notes);
    return rows;
  }

  private String format(Rows rows) {
    if (!make.equals(Makes.OTHER) || rows.has(Channel.VO2)) {
      return make;
    }
    return rows.has(Channel.RR) ? "rr-list" : rows.has(Channel.SPO2) ? "oximeter" : make;
  }

  private static double[] timesByRow(Timeline timeline, Rows rows, int count) {
    double[] times = new double[count];
    Arrays.fill(times, Double.NaN);
    int[] order = timeline.order();
    for (int i = 0; i < order.length; i++) {
      times[order[i]] = rows.time(i);
    }
    return times;
  }

  private static double[] picked(double[] values, int[] indexes) {
    double[] picked = new double[indexes.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indexes[i]];
    }
    return picked;
  }
}
