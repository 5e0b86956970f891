package org.limen.estimate.gas;

import static org.limen.estimate.gas.Course.MOMENTS;

import java.util.Optional;
import org.limen.fit.Line;
import org.limen.fit.RunningSums;
import org.limen.fit.Sample;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Signal;
import org.limen.recording.Span;
import org.limen.result.Interval;
import org.limen.text.Text;

/** Keeps from the model what is no exercise test: it would place a threshold in anything. */
final class Plausibility {
  private static final int MIN_ROWS = 8;
  private static final double MIN_SECONDS = 120;
  private static final double MIN_VO2_RISE = 1.25;
  private static final double MIN_CORRELATION_WITH_TIME = 0.7;
  private static final Interval USUAL_RER = new Interval(0.6, 1.5);

  /** VO2 must rise by this many times the noise that is left in a mean over a tenth of the test. */
  private static final double MIN_RISE_OVER_NOISE = 8;

  /** Beaver's acceptance rule: noise alone bends a straight line by less than this share. */
  private static final double MIN_SLOPE_RISE = 0.1;

  private Plausibility() {}

  /** Why the rows are too few to read a course from, if they are. */
  static Optional<String> ofRows(PreparedTest test) {
    Signal vo2 = test.incremental().signal(Channel.VO2);
    Signal vco2 = test.incremental().signal(Channel.VCO2);
    int rows = Math.min(vo2.size(), vco2.size());
    if (rows < MIN_ROWS) {
      return Optional.of(
          "The incremental phase has too few rows of gas exchange: "
              + rows
              + ", and "
              + MIN_ROWS
              + " are needed.");
    }
    Span span = new Span(vo2.time(0), vo2.time(vo2.size() - 1));
    if (span.duration() < MIN_SECONDS) {
      return Optional.of("The incremental phase has less than two minutes of gas exchange.");
    }
    return Course.covers(vo2, span) && Course.covers(vco2, span)
        ? Optional.empty()
        : Optional.of("VO2 or VCO2 is missing for over a quarter of the incremental phase.");
  }

  /** Why the course cannot hold a threshold, if it cannot. */
  static Optional<String> ofCourse(PreparedTest test, Course course) {
    if (!rises(course.vo2(), course.times()) || isNoise(test, course)) {
      return Optional.of("VO2 does not rise steadily enough to place a threshold.");
    }
    if (!rises(course.trace(Trace.VCO2), course.times())) {
      return Optional.of("VCO2 does not rise with VO2. Check the CO2 analyser and the columns.");
    }
    double rer = StrictMath.exp(Sample.median(course.trace(Trace.RER)));
    if (!USUAL_RER.contains(rer)) {
      return Optional.of(
          "RER is about "
              + (rer < 100 ? Text.fixed(rer, 2) : Text.whole(rer))
              + ", which no exercise test shows. Check the units and the gas calibration.");
    }
    if (!bends(course, Trace.VCO2) && !(course.hasVentilation() && bends(course, Trace.VE))) {
      return Optional.of(
          (course.isRecorded(Trace.VE) ? "VCO2 and VE rise" : "VCO2 rises")
              + " in a straight line with VO2, with no upward bend to mark a threshold.");
    }
    return Optional.empty();
  }

  private static boolean rises(double[] values, double[] times) {
    Line line = Line.fit(times, values);
    double explained = line.slope() * line.slope() * line.spreadX();
    return Sample.max(values) > MIN_VO2_RISE * Sample.min(values)
        && line.slope() > 0
        && Math.sqrt(explained / (explained + line.residualSquares())) > MIN_CORRELATION_WITH_TIME;
  }

  private static boolean isNoise(PreparedTest test, Course course) {
    Signal vo2 = test.incremental().signal(Channel.VO2);
    double jumps = 0;
    for (int i = 1; i < vo2.size(); i++) {
      jumps += Math.abs(vo2.value(i) - vo2.value(i - 1));
    }
    double noise = jumps / vo2.size() / Math.sqrt(Math.max(1, vo2.size() / 10.0));
    return course.topVo2() - course.risingVo2()[0] < MIN_RISE_OVER_NOISE * noise;
  }

  /** Whether the flow climbs more steeply with VO2 after some moment than before it. */
  private static boolean bends(Course course, Trace flow) {
    RunningSums sums = new RunningSums(course.trace(Trace.VO2), course.trace(flow));
    for (int split = MOMENTS / 4; split <= MOMENTS * 4 / 5; split++) {
      Line lower = sums.line(0, split);
      Line upper = sums.line(split, MOMENTS);
      // On a plateau of VO2 the upper slope means nothing, but the flow leaves the lower line.
      double expected = lower.at(upper.meanX());
      if (upper.slope() > (1 + MIN_SLOPE_RISE) * lower.slope()
          || upper.meanY() > (1 + MIN_SLOPE_RISE) * expected) {
        return true;
      }
    }
    return false;
  }
}
