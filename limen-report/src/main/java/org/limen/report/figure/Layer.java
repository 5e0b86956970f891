package org.limen.report.figure;

import java.util.List;
import java.util.Locale;
import org.limen.plot.Series;

/**
 * Points of a figure that are drawn alike: a series, with what only pages need.
 *
 * @param series the points
 * @param look how they are drawn; {@code figures/types.js} lists the looks
 * @param right whether they belong to the right-hand axis
 * @param names what each point is called when it is pointed at; empty for no names
 * @param depth each point's third coordinate; empty in a flat figure
 * @param times when each point was measured, where the horizontal axis does not say; may be empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Layer(
    Series series, String look, boolean right, List<String> names, double[] depth, double[] times) {
  static Layer of(Series series) {
    return of(series, series.role().name().toLowerCase(Locale.ROOT));
  }

  static Layer of(Series series, String look) {
    return new Layer(series, look, false, List.of(), new double[0], new double[0]);
  }

  Layer onRight() {
    return new Layer(series, look, true, names, depth, times);
  }

  Layer named(List<String> pointNames) {
    return new Layer(series, look, right, List.copyOf(pointNames), depth, times);
  }

  Layer called(String name) {
    return new Layer(
        new Series(name, series.role(), series.x(), series.y()), look, right, names, depth, times);
  }

  Layer at(double[] depths) {
    return new Layer(series, look, right, names, depths, times);
  }

  Layer measuredAt(double[] seconds) {
    return new Layer(series, look, right, names, depth, seconds);
  }
}
