package org.limen.method.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limen.fit.ArrayMath;
import org.limen.fit.RunningMedian;
import org.limen.plot.Axis;
import org.limen.plot.Plot;
import org.limen.plot.Series;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;

/** The figure of Saunoriene and others: five courses over time, and three phase portraits. */
final class RrQrsFigure {
  private static final Axis RELATIONSHIP = Axis.of("Relationship p", "");
  private static final double RER_LIMIT = 0.95;
  private static final double RER_MEAN_SECONDS = 60;
  private static final int MIN_PORTRAIT_BEATS = 40;
  private static final int MAX_DELAY_BEATS = 30;

  private final Rows rows;
  private final Signal relationship;
  private final Span load;
  private final RrQrsJump transition;
  private final List<Plot> plots = new ArrayList<>();

  RrQrsFigure(Rows rows, Signal relationship, Span load, RrQrsJump transition) {
    this.rows = rows;
    this.relationship = relationship;
    this.load = load;
    this.transition = transition;
  }

  /** The panels for which the recording has the data, in the paper's order. */
  List<Plot> plots() {
    Channel work = rows.has(Channel.POWER) ? Channel.POWER : Channel.SPEED;
    course("load", "Load", "", Axis.of(work), List.of(curve(work)));
    rer();
    course(
        "pressure",
        "Blood pressure",
        "",
        Axis.of("Blood pressure", "mmHg"),
        List.of(curve(Channel.SBP), curve(Channel.DBP)));
    course("rr", "RR interval", "", Axis.of(Channel.RR), List.of(curve(Channel.RR)));
    course(
        "relationship",
        "RR-QRS relationship",
        "The paper expects p to decline under load, then jump to a turbulent state at VT1.",
        RELATIONSHIP,
        List.of(new Series("p", Series.Role.CURVE, relationship.times(), relationship.values())));
    double start = relationship.time(0);
    if (transition.passes()) {
      portrait("before", "before VT1", start, transition.time());
      portrait("after", "from VT1 to the end of load", transition.time(), load.end());
    } else {
      portrait("before", "up to the end of load", start, load.end());
    }
    portrait("recovery", "in recovery", load.end(), Double.POSITIVE_INFINITY);
    return plots;
  }

  /**
   * The first lag at which the fast part of the series no longer resembles itself, so that the
   * portrait opens out. The slow decline is removed first: it resembles itself at any lag.
   */
  static int delay(double[] series) {
    double[] slow = RunningMedian.of(series, MAX_DELAY_BEATS);
    for (int lag = 1; lag < MAX_DELAY_BEATS; lag++) {
      double covariance = 0;
      for (int i = lag; i < series.length; i++) {
        covariance += (series[i] - slow[i]) * (series[i - lag] - slow[i - lag]);
      }
      if (covariance <= 0) {
        return lag;
      }
    }
    return MAX_DELAY_BEATS;
  }

  private Series curve(Channel channel) {
    Signal signal = rows.signal(channel);
    return new Series(channel.label(), Series.Role.CURVE, signal.times(), signal.values());
  }

  private void rer() {
    Rows gas = rows.complete(Channel.VO2, Channel.VCO2);
    if (gas.size() == 0) {
      return;
    }
    Rows means = TimeAverages.over(gas, RER_MEAN_SECONDS, load.start());
    double[] rer = ArrayMath.ratio(means.column(Channel.VCO2), means.column(Channel.VO2));
    Span span = gas.span();
    course(
        "rer",
        "RER",
        "Means of a minute. The paper takes the threshold in gas exchange at 0.95.",
        Axis.of("RER", ""),
        List.of(
            new Series("RER", Series.Role.CURVE, means.times(), rer),
            Series.segment(
                "0.95", Series.Role.GUIDE, span.start(), RER_LIMIT, span.end(), RER_LIMIT)));
  }

  private void course(String id, String title, String caption, Axis y, List<Series> curves) {
    List<Series> series = new ArrayList<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Series curve : curves) {
      if (curve.x().length > 0) {
        series.add(curve);
        low = Math.min(low, ArrayMath.min(curve.y()));
        high = Math.max(high, ArrayMath.max(curve.y()));
      }
    }
    if (series.isEmpty()) {
      return;
    }
    Signal first = Signal.of(series.get(0).x(), series.get(0).y());
    series.add(Series.segment("End of load", Series.Role.GUIDE, load.end(), low, load.end(), high));
    if (transition.passes() && !first.isEmpty()) {
      double time = transition.time();
      series.add(Series.marker(ThresholdKind.VT1, time, first.interpolate(time)));
    }
    plots.add(new Plot("rr-qrs-" + id, title, caption, Axis.TIME, y, series));
  }

  private void portrait(String id, String when, double from, double to) {
    double[] p = relationship.within(new Span(from, Math.max(from, to))).values();
    if (p.length < MIN_PORTRAIT_BEATS) {
      return;
    }
    int delay = delay(p);
    plots.add(
        new Plot(
            "rr-qrs-" + id,
            "Phase portrait " + when,
            "p against itself " + delay + " beats later, where its autocorrelation first ends.",
            Axis.of("p", ""),
            Axis.of("p, " + delay + " beats later", ""),
            List.of(
                new Series(
                    "p",
                    Series.Role.CURVE,
                    Arrays.copyOfRange(p, 0, p.length - delay),
                    Arrays.copyOfRange(p, delay, p.length)))));
  }
}
