package org.limen.study.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.limen.analysis.Analysis;
import org.limen.method.oximetry.PulseCheck;
import org.limen.plot.Plot;
import org.limen.plot.Series;
import org.limen.recording.Channel;

/** The measured points of a method's plot, which a study keeps for its figures of all tests. */
public final class KeptPoints {
  /** The name of lactate against VO2. */
  public static final String LACTATE = "lactate";

  /** The name of bicarbonate against VO2. */
  public static final String BICARBONATE = "bicarbonate";

  /** The name of the pulse against heart rate. */
  public static final String PULSE = PulseCheck.PLOT;

  /** More points of one test would only fill the heap. */
  private static final int MAX_POINTS = 40;

  private KeptPoints() {}

  /** The points by the id of their plot; most tests have none. */
  static Map<String, Series> of(Analysis analysis) {
    Map<String, Series> kept = new TreeMap<>();
    for (List<Plot> plots : analysis.workings().plots().values()) {
      for (Plot plot : plots) {
        boolean blood = plot.id().equals(LACTATE) || plot.id().equals(BICARBONATE);
        if (plot.id().equals(PULSE) || (blood && plot.x().key().equals(Channel.VO2.key()))) {
          plot.series().stream()
              .filter(series -> series.role() == Series.Role.DATA)
              .findFirst()
              .ifPresent(
                  series -> kept.put(plot.id(), of(thinned(series.x()), thinned(series.y()))));
        }
      }
    }
    return kept;
  }

  /** Points as they are kept. */
  public static Series of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("Each point needs two coordinates.");
    }
    return new Series("", Series.Role.DATA, x, y);
  }

  private static double[] thinned(double[] values) {
    int count = Math.min(MAX_POINTS, values.length);
    return IntStream.range(0, count)
        .mapToDouble(i -> values[(int) ((long) i * (values.length - 1) / Math.max(1, count - 1))])
        .map(value -> Math.rint(100 * value) / 100)
        .toArray();
  }
}
