package org.limen.io.waveform;

import java.util.Arrays;

/** Turns the cells of a clock or a counter into seconds that run on where the cells wrap round. */
final class RunningClock {
  /** A clock with colons may show a day, half a day or an hour. */
  private static final double[] DIALS = {86_400, 43_200, 3600};

  /** A counter that wraps within this many seconds may have lost whole cycles unseen. */
  private static final double SHORT_CYCLE_SECONDS = 10;

  private final SampleClock.Kind kind;
  private final double unit;
  private double least;
  private double greatest;
  private double previous = Double.NaN;
  private double shift;

  /** The unit is in seconds. The first cells show how far a counter runs. */
  RunningClock(SampleClock.Kind kind, double unit, double[] firstCells) {
    this.kind = kind;
    this.unit = unit;
    least = Arrays.stream(firstCells).min().orElse(0);
    greatest = Arrays.stream(firstCells).max().orElse(0);
  }

  /** The time of the next row; NaN if its cell holds none. */
  double next(double cell) {
    if (!Double.isFinite(cell)) {
      return Double.NaN;
    }
    least = Math.min(least, cell);
    greatest = Math.max(greatest, cell);
    if (cell < previous) {
      shift += lap(cell);
    }
    previous = cell;
    return (cell + shift) * unit;
  }

  /** The samples in one cycle of a counter that is too short to measure a loss; else 0. */
  long shortCycle() {
    boolean cyclic = kind == SampleClock.Kind.COUNTER && shift > 0;
    return cyclic && cycle() * unit < SHORT_CYCLE_SECONDS ? Math.round(cycle()) : 0;
  }

  private double cycle() {
    // A loss at the wrap hides the first and the last numbers of the cycle.
    double bits = Math.pow(2, Math.ceil(Math.log(greatest + 1) / Math.log(2) - 1e-9));
    boolean decimal = greatest % 10 == (least == 1 ? 0 : 9) && least <= 1;
    return decimal || (least == 1 && greatest == bits / 2) ? greatest - least + 1 : bits;
  }

  private double lap(double cell) {
    if (kind == SampleClock.Kind.COUNTER) {
      // A counter that falls from the middle of a long cycle has been restarted or damaged.
      boolean plausible = (cell + cycle() - previous) * unit < SHORT_CYCLE_SECONDS / 2;
      return plausible ? cycle() : 0;
    }
    for (double dial : DIALS) {
      if (kind == SampleClock.Kind.COLONS && Math.abs(cell + dial - previous) < dial / 100) {
        return dial;
      }
    }
    return 0;
  }
}
