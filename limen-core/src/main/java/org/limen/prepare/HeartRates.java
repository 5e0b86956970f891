package org.limen.prepare;

import java.util.Arrays;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/** Gives a recording a heart rate where it has only a pulse or RR intervals. */
public final class HeartRates {
  private static final int NEIGHBOURS = 4;

  /** An interval this far from its neighbours' median is an ectopic, missed or extra beat. */
  private static final double MAX_DEVIATION = 0.2;

  private static final double MIN_BPM = 25;
  private static final double MAX_BPM = 250;

  private HeartRates() {}

  /** The rows with a heart rate: their own, else from RR intervals, else the pulse. */
  public static Rows filledIn(Rows rows) {
    if (rows.has(Channel.HR) || !(rows.has(Channel.RR) || rows.has(Channel.PULSE))) {
      return rows;
    }
    double[] rates = rows.has(Channel.RR) ? fromIntervals(rows) : rows.column(Channel.PULSE);
    for (int row = 0; row < rates.length; row++) {
      if (rates[row] < MIN_BPM || rates[row] > MAX_BPM) {
        rates[row] = Double.NaN;
      }
    }
    return rows.with(Channel.HR, rates);
  }

  private static double[] fromIntervals(Rows rows) {
    double[] intervals = rows.signal(Channel.RR).values();
    double[] rates = rows.column(Channel.RR);
    int beat = 0;
    for (int row = 0; row < rates.length; row++) {
      if (!Double.isNaN(rates[row])) {
        int to = Math.min(intervals.length, beat + NEIGHBOURS + 1);
        double usual =
            ArrayMath.median(Arrays.copyOfRange(intervals, Math.max(0, beat - NEIGHBOURS), to));
        boolean regular = Math.abs(intervals[beat] / usual - 1) <= MAX_DEVIATION;
        rates[row] = regular ? 60_000 / intervals[beat] : Double.NaN;
        beat++;
      }
    }
    return rates;
  }
}
