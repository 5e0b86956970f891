package org.limen.prepare;

import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/** Ratios of gas volumes, in litres a litre although VE is held in l/min and gases in ml/min. */
public final class GasRatios {
  private GasRatios() {}

  /** The factor that brings a numerator to the ml/min of VO2 and VCO2. */
  public static double scale(Channel numerator) {
    return numerator == Channel.VE ? 1000 : 1;
  }

  /** One channel over VO2 or VCO2, row by row. */
  public static double[] of(Rows rows, Channel numerator, Channel denominator) {
    return of(rows.column(numerator), numerator, rows.column(denominator));
  }

  /** A channel's values over those of VO2 or VCO2. */
  public static double[] of(double[] values, Channel numerator, double[] denominators) {
    double[] ratios = ArrayMath.ratio(values, denominators);
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] *= scale(numerator);
    }
    return ratios;
  }
}
