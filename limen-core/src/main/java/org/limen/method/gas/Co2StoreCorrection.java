package org.limen.method.gas;

import java.util.Optional;
import org.limen.fit.ArrayMath;
import org.limen.fit.Polynomial;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/**
 * Beaver's correction of VCO2 for the CO2 that irregular breathing moves in and out of the blood.
 *
 * <p>By the Fick principle, a swing of PETCO2 about its trend holds back CO2 in proportion to the
 * cardiac output, which is taken to follow the heart rate.
 *
 * @param rows the rows with VCO2 corrected
 * @param cardiacOutput the cardiac output at the start that the correction implies, in l/min
 */
record Co2StoreCorrection(Rows rows, double cardiacOutput) {
  /** The assumed slope of the CO2 dissociation curve, in ml/l/mmHg. */
  private static final double DISSOCIATION_SLOPE = 4.5;

  private static final int CUBIC = 3;

  /** The correction, if most rows have PETCO2 and heart rate. */
  static Optional<Co2StoreCorrection> of(Rows rows) {
    Rows known = rows.complete(Channel.PETCO2, Channel.HR);
    if (GasRows.tooFew(known) || 2 * known.size() < rows.size()) {
      return Optional.empty();
    }
    double[] times = known.times();
    Polynomial petco2 = Polynomial.fit(times, known.column(Channel.PETCO2), CUBIC);
    double[] swing = aboutCubic(times, heldBack(known, petco2));
    double spread = ArrayMath.dot(swing, swing);
    double gain = -ArrayMath.dot(aboutCubic(times, known.column(Channel.VCO2)), swing) / spread;
    // A PETCO2 that is itself a cubic leaves only rounding, which must not be magnified.
    double k = gain > 0 && spread > 1e-6 ? gain : 0;

    double[] vco2 = rows.column(Channel.VCO2);
    double[] held = heldBack(rows, petco2);
    for (int row = 0; row < vco2.length; row++) {
      vco2[row] += Double.isNaN(held[row]) ? 0 : k * held[row];
    }
    return Optional.of(
        new Co2StoreCorrection(
            rows.with(Channel.VCO2, vco2), k * known.value(Channel.HR, 0) / DISSOCIATION_SLOPE));
  }

  private static double[] heldBack(Rows rows, Polynomial petco2) {
    double[] held = petco2.residuals(rows.times(), rows.column(Channel.PETCO2));
    for (int row = 0; row < held.length; row++) {
      held[row] *= rows.value(Channel.HR, row);
    }
    return held;
  }

  private static double[] aboutCubic(double[] times, double[] values) {
    return Polynomial.fit(times, values, CUBIC).residuals(times, values);
  }
}
