package org.limen.report.figure;

import java.util.Arrays;
import java.util.function.Function;
import org.limen.fit.Sample;
import org.limen.plot.Axis;
import org.limen.plot.Series;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/**
 * A channel, or a figure derived from channels.
 *
 * @param axis its name and unit
 * @param column its value in each row; NaN where a channel is missing
 */
record Quantity(Axis axis, Function<Rows, double[]> column) {
  static final Quantity TIME = new Quantity(Axis.TIME, Rows::times);
  static final Quantity RER = ratio("RER", "", Channel.VCO2, Channel.VO2, 1);
  static final Quantity VE_VO2 = ratio("VE/VO2", "l/l", Channel.VE, Channel.VO2, 1000);
  static final Quantity VE_VCO2 = ratio("VE/VCO2", "l/l", Channel.VE, Channel.VCO2, 1000);
  static final Quantity O2_PULSE = ratio("O2 pulse", "ml/beat", Channel.VO2, Channel.HR, 1);

  static Quantity of(Channel channel) {
    return new Quantity(Axis.of(channel), rows -> rows.column(channel));
  }

  /** Only its own rows count, or the beats of a joined ECG would crowd out the breaths. */
  Series series(Series.Role role, Quantity x, Rows rows) {
    double[] values = column.apply(rows);
    Rows own = rows.filter(row -> Double.isFinite(values[row]));
    return new Series(axis.label(), role, x.column.apply(own), column.apply(own));
  }

  boolean isIn(Rows rows) {
    return Arrays.stream(column.apply(rows)).anyMatch(Double::isFinite);
  }

  private static Quantity ratio(
      String label, String unit, Channel above, Channel below, double factor) {
    return new Quantity(
        Axis.of(label, unit),
        rows ->
            Arrays.stream(Sample.ratio(rows.column(above), rows.column(below)))
                .map(value -> value * factor)
                .toArray());
  }
}
