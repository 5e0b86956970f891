package org.limen.study.table;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;

/**
 * The V-slope's own coefficient of variation, which Table 1 of Beaver 1986 sets beside the
 * readers'.
 */
public final class VSlopeVariation {
  /** The column of the value to which it belongs. */
  public static final String THRESHOLD =
      ColumnNames.at(ColumnNames.V_SLOPE, ThresholdKind.VT1, Channel.VO2.key());

  private VSlopeVariation() {}

  /**
   * Each row's coefficient for a method's column. It is an empty cell for any other method, and
   * where the V-slope rejected its crossing.
   */
  public static double[] of(String method, Function<String, double[]> columns) {
    double[] values = columns.apply(method);
    double[] variations = columns.apply(ColumnNames.V_SLOPE + "cv");
    boolean applies = method.equalsIgnoreCase(THRESHOLD);
    return IntStream.range(0, values.length)
        .mapToDouble(row -> applies && Double.isFinite(values[row]) ? variations[row] : Double.NaN)
        .toArray();
  }
}
