package org.limen.io.table;

import org.limen.io.grid.Grid;
import org.limen.io.grid.NumberColumn;
import org.limen.io.header.Quantity;
import org.limen.io.header.Unit;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.TableLayout;
import org.limen.io.number.Magnitudes;

/** The times of some rows, as far as they are known before their unit is settled. */
final class RoughClock {
  /** No pause within a test is this long. */
  private static final double LONG_PAUSE_SECONDS = 15 * 60;

  private static final double LONG_PAUSE_STEPS = 30;

  private final double[] times;
  private final double step;
  private final double seconds;

  /** The table must have a clock. */
  RoughClock(TableLayout table, int[] rows) {
    Grid grid = table.grid();
    times = new NumberColumn(grid, table.time(), rows).values();
    for (int i = 0; i < rows.length; i++) {
      if (Double.isNaN(times[i])) {
        times[i] = grid.roughTime(rows[i], table.time());
      }
    }
    step = Magnitudes.step(times);
    double stated =
        Vocabulary.unit(Quantity.TIME, table.headings().get(table.time()).unit())
            .map(Unit::factor)
            .orElse(0.0);
    if (rows.length == 0 || !grid.isNumeric(rows[0], table.time())) {
      seconds = 1;
    } else if (step < 0.003) {
      seconds = 86_400;
    } else {
      seconds = stated > 0 ? stated : step < 0.6 ? 60 : step > 200 ? 0.001 : 1;
    }
  }

  double time(int index) {
    return times[index];
  }

  double secondsBetween(int first, int last) {
    return seconds * (times[last] - times[first]);
  }

  /** Whether the clock falls back here and stays back, as it does not after one mistyped time. */
  boolean restartsAt(int index) {
    return index > 1
        && index + 1 < times.length
        && times[index] < times[index - 1]
        && times[index] <= times[index + 1]
        && times[index + 1] < times[index - 2];
  }

  /** Whether the clock jumps on here, and stays there, further than in any pause of a test. */
  boolean leapsAt(int index) {
    if (index < 2 || index + 1 >= times.length) {
      return false;
    }
    double leap =
        Math.min(times[index], times[index + 1]) - Math.max(times[index - 1], times[index - 2]);
    return leap * seconds > LONG_PAUSE_SECONDS && leap > LONG_PAUSE_STEPS * step;
  }

  /** Whether this row does not go on from the one before it. */
  boolean breaksAt(int index) {
    return restartsAt(index) || leapsAt(index);
  }
}
