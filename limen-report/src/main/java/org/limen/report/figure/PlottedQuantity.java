package org.limen.report.figure;

import java.util.Arrays;
import java.util.function.Function;
import org.limen.fit.ArrayMath;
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
record PlottedQuantity(Axis axis, Function<Rows, double[]> column) {
  static final PlottedQuantity TIME = new PlottedQuantity(Axis.TIME, Rows::times);
  static final PlottedQuantity RER = ratio("RER", "", Channel.VCO2, Channel.VO2, 1);
  static final PlottedQuantity VE_VO2 = ratio("VE/VO2", "l/l", Channel.VE, Channel.VO2, 1000);
  static final PlottedQuantity VE_VCO2 = ratio("VE/VCO2", "l/l", Channel.VE, Channel.VCO2, 1000);
  static final PlottedQuantity O2_PULSE = ratio("O2 pulse", "ml/beat", Channel.VO2, Channel.HR, 1);

  static PlottedQuantity of(Channel channel) {
    return new PlottedQuantity(Axis.of(channel), rows -> rows.column(channel));
  }

  /** Only its own rows count, or the beats of a joined ECG would crowd out the breaths. */
  Series series(Series.Role role, PlottedQuantity x, Rows rows) {
    double[] values = column.apply(rows);
    Rows own = rows.filter(row -> Double.isFinite(values[row]));
    return new Series(axis.label(), role, x.column.apply(own), column.apply(own));
  }

  boolean isIn(Rows rows) {
    return Arrays.stream(column.apply(rows)).anyMatch(Double::isFinite);
  }

  private static PlottedQuantity ratio(
      String label, String unit, Channel above, Channel below, double factor) {
    return new PlottedQuantity(
        Axis.of(label, unit),
        rows ->
            Arrays.stream(ArrayMath.ratio(rows.column(above), rows.column(below)))
                .map(value -> value * factor)
                .toArray());
  }
}
