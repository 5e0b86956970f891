package org.limen.estimate.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limen.plot.Axis;
import org.limen.plot.Plot;
import org.limen.plot.Series;
import org.limen.recording.Signal;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;

/** Draws each signal's evidence along the test. */
final class EvidencePlots {
  private EvidencePlots() {}

  /** A plot for each threshold that was found. */
  static List<Plot> of(Course course, Verdict... verdicts) {
    List<Plot> plots = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      if (verdict.threshold() instanceof Threshold.Found) {
        plots.add(plot(course.times(), verdict));
      }
    }
    return plots;
  }

  private static Plot plot(double[] times, Verdict verdict) {
    List<Series> series = new ArrayList<>();
    for (Map.Entry<Trace, double[]> witness : verdict.witnesses().entrySet()) {
      String label = witness.getKey().label();
      String name = Character.toUpperCase(label.charAt(0)) + label.substring(1);
      series.add(new Series(name, Series.Role.CURVE, times, percent(witness.getValue())));
    }
    double[] together = percent(verdict.placement().behind());
    double time = verdict.placement().time();
    ThresholdKind kind = verdict.kind();
    series.add(new Series("All signals", Series.Role.FIT, times, together));
    series.add(Series.marker(kind, time, Signal.of(times, together).interpolate(time)));
    return new Plot(
        "estimate-" + kind.key(),
        "Evidence for " + kind,
        "The chance that "
            + kind
            + " has been passed, from each signal alone and from all together."
            + " Steep curves that climb together mean a clear threshold.",
        Axis.TIME,
        Axis.of("Chance that " + kind + " is passed", "%"),
        series);
  }

  private static double[] percent(double[] chances) {
    double[] percent = new double[chances.length];
    for (int i = 0; i < percent.length; i++) {
      percent[i] = 100 * chances[i];
    }
    return percent;
  }
}
