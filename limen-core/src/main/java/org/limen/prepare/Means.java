package org.limen.prepare;

import org.limen.recording.Channel;
import org.limen.recording.Rows;

/** Averages rows over equal stretches of time. */
public final class Means {
  /** A row that rounding put a hair before a boundary belongs after it, whatever the origin. */
  private static final double BOUNDARY_SLACK = 1e-6;

  private Means() {}

  /** The means over stretches that start at the origin; a mean's time is its rows' mean time. */
  public static Rows over(Rows rows, double seconds, double origin) {
    double[] times = rows.times();
    int[] stretch = new int[times.length];
    int count = 0;
    double current = Double.NaN;
    for (int row = 0; row < times.length; row++) {
      double index = Math.floor((times[row] - origin) / seconds + BOUNDARY_SLACK);
      if (index != current) {
        current = index;
        count++;
      }
      stretch[row] = count - 1;
    }
    Rows means = Rows.at(average(times, stretch, count));
    for (Channel channel : rows.channels()) {
      means = means.with(channel, average(rows.column(channel), stretch, count));
    }
    return means;
  }

  private static double[] average(double[] values, int[] stretch, int count) {
    double[] sums = new double[count];
    int[] sizes = new int[count];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        sums[stretch[row]] += values[row];
        sizes[stretch[row]]++;
      }
    }
    for (int i = 0; i < count; i++) {
      sums[i] /= sizes[i];
    }
    return sums;
  }
}
