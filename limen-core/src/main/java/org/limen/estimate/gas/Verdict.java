package org.limen.estimate.gas;

import java.util.EnumMap;
import java.util.Map;
import org.limen.fit.Sample;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.Trend;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Interval;
import org.limen.result.Threshold;
import org.limen.text.Text;

/**
 * What is said about one threshold.
 *
 * @param kind which one
 * @param threshold the answer
 * @param placement the model's view of it
 * @param witnesses for each recorded trace, its own chances that a found threshold is behind
 */
record Verdict(
    ThresholdKind kind, Threshold threshold, Placement placement, Map<Trace, double[]> witnesses) {
  static Verdict first(PreparedTest test, Evidence evidence, GasModel model) {
    Placement placement = model.place(evidence, ThresholdKind.VT1);
    // A test that passed VT2 passed VT1, however faintly that shows.
    return placement.isReached() || model.vt2().reached(evidence) >= 0.5
        ? located(test, evidence, model, ThresholdKind.VT1, placement)
        : absent(
            ThresholdKind.VT1,
            new Threshold.NotReached(Explanation.vt1NotReached(evidence.course())),
            placement);
  }

  static Verdict second(PreparedTest test, Evidence evidence, GasModel model, Verdict vt1) {
    ThresholdKind kind = ThresholdKind.VT2;
    Placement placement = model.place(evidence, kind);
    if (!placement.isReached()) {
      String reason = Explanation.vt2NotReached(evidence.course());
      return absent(kind, new Threshold.NotReached(reason), placement);
    }
    Verdict vt2 = located(test, evidence, model, kind, placement);
    if (vt1.threshold instanceof Threshold.Found first
        && vt2.threshold instanceof Threshold.Found second
        && (second.time() <= first.time()
            || second.value(Channel.VO2) <= first.value(Channel.VO2))) {
      String reason = "The signs of VT2 come no later, or at no higher VO2, than those of VT1.";
      return absent(kind, new Threshold.Indeterminate(reason), placement);
    }
    return vt2;
  }

  private static Verdict absent(ThresholdKind kind, Threshold.Absent why, Placement placement) {
    return new Verdict(kind, why, placement, Map.of());
  }

  private static Verdict located(
      PreparedTest test,
      Evidence evidence,
      GasModel model,
      ThresholdKind kind,
      Placement placement) {
    Trend trend = test.trend(Channel.VO2);
    double time = placement.time();
    double vo2 = trend.at(time);
    double halfWidth = model.of(kind).halfWidth() * placement.doubt();
    double[] reached = trend.course().values();
    Interval range =
        new Interval(
            Math.max(Sample.min(reached), vo2 - halfWidth),
            Math.min(Sample.max(reached), vo2 + halfWidth));
    Span span = evidence.course().span();
    Interval times =
        new Interval(
            Math.min(time, span.clamp(trend.timeOfRise(vo2 - halfWidth))),
            Math.max(time, span.clamp(trend.timeOfRise(vo2 + halfWidth))));
    Threshold.Found found = test.at(time, times);
    if (!found.has(Channel.VO2)) {
      String reason = kind + " seems to lie near " + Text.clock(time) + ", in a gap in the data.";
      return absent(kind, new Threshold.Indeterminate(reason), placement);
    }
    return new Verdict(
        kind, found.withInterval(Channel.VO2, range), placement, hear(evidence, model.of(kind)));
  }

  private static Map<Trace, double[]> hear(Evidence evidence, ThresholdModel model) {
    Map<Trace, double[]> witnesses = new EnumMap<>(Trace.class);
    for (Map.Entry<Trace, Linear> witness : model.witnesses().entrySet()) {
      if (evidence.course().isRecorded(witness.getKey())) {
        float[] logOdds = witness.getValue().along(evidence.features(witness.getKey()));
        double[] chances = new double[logOdds.length];
        for (int i = 0; i < chances.length; i++) {
          chances[i] = Chances.logistic(logOdds[i]);
        }
        witnesses.put(witness.getKey(), chances);
      }
    }
    return witnesses;
  }
}
