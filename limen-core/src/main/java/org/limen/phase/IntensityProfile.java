package org.limen.phase;

import java.util.Arrays;
import org.limen.fit.RunningMedian;
import org.limen.recording.Signal;

/** A smoothed signal on an even grid, in which the parts of a test are sought. */
final class IntensityProfile {
  private static final double USUAL_STEP = 5;

  /** Only a clock gone wrong needs more; the step then widens, so that memory stays bounded. */
  private static final int MAX_CELLS = 100_000;

  private final double origin;
  private final double step;
  private final double[] values;

  private IntensityProfile(double origin, double step, double[] values) {
    this.origin = origin;
    this.step = step;
    this.values = values;
  }

  /** The cell means of a signal that is not empty, freed of spikes; empty cells are bridged. */
  static IntensityProfile of(Signal signal) {
    double origin = signal.time(0);
    double duration = signal.time(signal.size() - 1) - origin;
    double step = Math.max(USUAL_STEP, duration / MAX_CELLS);
    double[] values = new double[(int) (duration / step + 1e-6) + 1];
    for (int cell = 0, next = 0; cell < values.length; cell++) {
      int first = next;
      double sum = 0;
      for (;
          next < signal.size() && (signal.time(next) - origin) / step + 1e-6 < cell + 1;
          next++) {
        sum += signal.value(next);
      }
      values[cell] =
          next > first ? sum / (next - first) : signal.interpolate(origin + (cell + 0.5) * step);
    }
    return new IntensityProfile(origin, step, RunningMedian.of(values, 1));
  }

  /** The moving average over this many seconds to each side. */
  IntensityProfile smoothed(double seconds) {
    int reach = cells(seconds);
    double[] smooth = new double[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      int from = Math.max(0, cell - reach);
      int to = Math.min(values.length, cell + reach + 1);
      for (int i = from; i < to; i++) {
        smooth[cell] += values[i] / (to - from);
      }
    }
    return new IntensityProfile(origin, step, smooth);
  }

  /** The course with every dip shorter than this filled, such as a pause for a blood sample. */
  IntensityProfile withoutPauses(double seconds) {
    int reach = cells(seconds / 2);
    // Padded with the end values, or the start of a ramp would count as a dip.
    double[] raised = new double[values.length + 2 * reach];
    for (int cell = 0; cell < raised.length; cell++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int i = Math.max(0, cell - 2 * reach); i <= Math.min(values.length - 1, cell); i++) {
        highest = values[i] > highest ? values[i] : highest;
      }
      raised[cell] = highest;
    }
    double[] filled = new double[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = cell; i <= cell + 2 * reach; i++) {
        lowest = raised[i] < lowest ? raised[i] : lowest;
      }
      filled[cell] = lowest;
    }
    return new IntensityProfile(origin, step, filled);
  }

  int size() {
    return values.length;
  }

  double value(int cell) {
    return values[cell];
  }

  /** The values from one cell to another, both included. */
  double[] values(int from, int to) {
    return Arrays.copyOfRange(values, from, to + 1);
  }

  /** When a cell begins. */
  double time(int cell) {
    return origin + cell * step;
  }

  /** How many cells make up these seconds. */
  int cells(double seconds) {
    return (int) Math.round(seconds / step);
  }

  /** The first cell from this one on that reaches a level; the last cell if none does. */
  int firstReaching(int from, double level) {
    int cell = from;
    while (cell < values.length - 1 && values[cell] < level) {
      cell++;
    }
    return cell;
  }
}
