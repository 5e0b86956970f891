package org.limen.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.io.grid.NumberColumn;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Role;
import org.limen.io.header.Vocabulary;
import org.limen.io.input.ColumnChoice;
import org.limen.io.layout.ClockCell;
import org.limen.io.layout.Table;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;

/** What is special about a table with a row a heartbeat. */
final class Beats {
  /** Nearly every beat is within this share of the one before, even at rest. */
  private static final double USUAL_CHANGE = 0.12;

  private static final int FEWEST_IN_A_BARE_LIST = 20;

  private Beats() {}

  /** The choices that make a bare list of numbers an RR list, if it looks like one. */
  static List<ColumnChoice> choicesForBareList(Table table) {
    List<Integer> columns = table.dataColumns();
    if (table.rows().length < FEWEST_IN_A_BARE_LIST || columns.isEmpty() || columns.size() > 2) {
      return List.of();
    }
    for (int column : columns) {
      double[] values = new NumberColumn(table.grid(), column, table.rows()).values();
      double typical = Sizes.typical(values);
      double seconds = typical > 10 ? typical / 1000 : typical;
      if (Vocabulary.isPossible(Quantity.RR, 1000 * seconds) && variesLikeBeats(values, typical)) {
        ColumnChoice intervals = new ColumnChoice("rr", "#" + (column + 1), Optional.empty());
        if (columns.size() == 1) {
          return hasTellingHeader(table, column) ? List.of() : List.of(intervals);
        }
        int other = columns.get(columns.get(0) == column ? 1 : 0);
        if (ticksWith(table, other, seconds)) {
          return List.of(intervals, new ColumnChoice("time", "#" + (other + 1), Optional.empty()));
        }
      }
    }
    return List.of();
  }

  /** The clock of a list that has none: each beat ends its interval, and the first starts at 0. */
  static double[] clockOf(double[] intervals) {
    double[] times = new double[intervals.length];
    double usual = Sizes.typical(intervals);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      usual = Double.isNaN(intervals[i]) ? usual : intervals[i];
      sum += usual;
      times[i] = sum / 1000;
    }
    return times;
  }

  /** Empties the intervals and durations of beats that the table does not call good. */
  static void keepGood(Table table, int[] rows, Map<Channel, double[]> channels, Notes notes) {
    int column = 0;
    while (column < table.headings().size()
        && !table.headings().get(column).means(Quantity.QUALITY)) {
      column++;
    }
    if (column == table.headings().size()) {
      return;
    }
    BitSet doubted = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      String word = table.grid().text(rows[i], column);
      doubted.set(i, !word.isEmpty() && Vocabulary.role(word) != Role.GOOD);
    }
    int count = 0;
    for (Channel channel : List.of(Channel.RR, Channel.QRS)) {
      double[] values = channels.get(channel);
      for (int i = 0; values != null && i < values.length; i++) {
        values[i] = doubted.get(i) ? Double.NaN : values[i];
        count = doubted.cardinality();
      }
    }
    if (count > 0) {
      notes.assume(
          count
              + " of "
              + rows.length
              + " beats are not marked good; their RR and QRS are left out.");
    }
  }

  /** Drops RR intervals that were sampled by the second or by the breath, not beat by beat. */
  static Rows withoutSampledIntervals(Rows rows, Notes notes) {
    if (!rows.has(Channel.RR) || rows.has(Channel.QRS) || rows.size() < 10) {
      return rows;
    }
    Signal beats = rows.signal(Channel.RR);
    double[] coverage = new double[beats.size()];
    double covered = 0;
    int start = 0;
    // Judged over stretches, since a log may stamp several beats with one second.
    for (int i = 1; i < coverage.length; i++) {
      covered += beats.value(i) / 1000;
      if (i - start >= 8 && beats.time(i) > beats.time(start)) {
        coverage[i] = covered / (beats.time(i) - beats.time(start));
        covered = 0;
        start = i;
      }
    }
    if (!(Sizes.typical(coverage) < 0.8)) {
      return rows;
    }
    notes.warn(
        "The RR intervals are samples, with beats missing between the rows. They are left out,"
            + " since the heart methods need every beat.");
    double[] rates = rows.column(Channel.RR);
    for (int i = 0; i < rates.length; i++) {
      rates[i] = 60_000 / rates[i];
    }
    return (rows.has(Channel.HR) ? rows : rows.with(Channel.HR, rates)).without(Channel.RR);
  }

  /** A name that is not understood says that the column may be anything; "ms" does not. */
  private static boolean hasTellingHeader(Table table, int column) {
    Heading heading = table.headings().get(column);
    String name = heading.name();
    return !name.isEmpty()
        && !heading.isTime()
        && !name.startsWith("#")
        && !name.startsWith("[")
        && Vocabulary.unit(Quantity.RR, name).isEmpty()
        && !heading.trailingUnit().equals("ms");
  }

  /** Beats wander up and down in small steps; a clock only rises, and breaths jump. */
  private static boolean variesLikeBeats(double[] values, double typical) {
    int falls = 0;
    for (int i = 1; i < values.length; i++) {
      falls += values[i] < values[i - 1] ? 1 : 0;
    }
    return falls > values.length / 10 && Sizes.step(values) < USUAL_CHANGE * typical;
  }

  private static boolean ticksWith(Table table, int column, double beatSeconds) {
    int[] rows = table.rows();
    double[] times = new NumberColumn(table.grid(), column, rows).values();
    for (int i = 0; i < rows.length; i++) {
      Optional<ClockCell> clock = ClockCell.parse(table.grid().text(rows[i], column));
      times[i] = clock.isPresent() ? clock.get().seconds() : times[i];
    }
    double beats = (times[rows.length - 1] - times[0]) / (rows.length - 1) / beatSeconds;
    boolean counter = times[rows.length - 1] - times[0] == rows.length - 1;
    return !counter && (Math.abs(beats - 1) < 0.3 || Math.abs(beats / 1000 - 1) < 0.3);
  }
}
