package org.limen.lab.fitting.data;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/**
 * Lays slow random waves over a test, as uneven breathing and drifting analysers do. Without them
 * the trees recognise each test by its own ripples.
 */
final class DriftNoise {
  private static final double FLOW_SHARE = 0.03;
  private static final double ANALYSER_SHARE = 0.015;
  private static final int WAVES = 6;
  private static final double MIN_PERIOD_SECONDS = 60;
  private static final double MAX_PERIOD_SECONDS = 730;

  /** PETO2 lies about this far below the inspired PO2, and that gap is what an analyser scales. */
  private static final double O2_GAP_MMHG = 40;

  private DriftNoise() {}

  static Rows over(Rows rows, SplittableRandom random) {
    double[] flow = factors(rows.times(), FLOW_SHARE, random);
    double[] o2 = factors(rows.times(), ANALYSER_SHARE, random);
    double[] co2 = factors(rows.times(), ANALYSER_SHARE, random);
    Rows drifted = changed(rows, Channel.VO2, (value, row) -> value * flow[row] * o2[row]);
    drifted = changed(drifted, Channel.VCO2, (value, row) -> value * flow[row] * co2[row]);
    drifted = changed(drifted, Channel.VE, (value, row) -> value * flow[row]);
    drifted = changed(drifted, Channel.PETCO2, (value, row) -> value * co2[row]);
    return changed(drifted, Channel.PETO2, (value, row) -> value - O2_GAP_MMHG * (o2[row] - 1));
  }

  private interface Change {
    double of(double value, int row);
  }

  private static Rows changed(Rows rows, Channel channel, Change change) {
    if (!rows.has(channel)) {
      return rows;
    }
    double[] values = rows.column(channel);
    Arrays.setAll(values, row -> change.of(values[row], row));
    return rows.with(channel, values);
  }

  /** A factor for each time, around 1 and with this standard deviation. */
  private static double[] factors(double[] times, double deviation, SplittableRandom random) {
    double[] factors = new double[times.length];
    Arrays.fill(factors, 1);
    double amplitude = deviation * Math.sqrt(2.0 / WAVES);
    for (int wave = 0; wave < WAVES; wave++) {
      double period =
          MIN_PERIOD_SECONDS
              * StrictMath.pow(MAX_PERIOD_SECONDS / MIN_PERIOD_SECONDS, random.nextDouble());
      double phase = random.nextDouble();
      for (int row = 0; row < times.length; row++) {
        factors[row] += amplitude * StrictMath.sin(2 * Math.PI * (phase + times[row] / period));
      }
    }
    return factors;
  }
}
