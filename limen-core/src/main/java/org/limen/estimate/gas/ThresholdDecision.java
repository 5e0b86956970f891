package org.limen.estimate.gas;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.Probabilities;
import org.limen.estimate.gas.features.Trace;
import org.limen.estimate.gas.model.GasModel;
import org.limen.estimate.gas.model.LinearModel;
import org.limen.estimate.gas.model.ThresholdModel;
import org.limen.estimate.gas.model.ThresholdPosition;
import org.limen.fit.ArrayMath;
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
 * @param position the model's view of it
 * @param witnesses for each recorded trace, its own chances that a found threshold is behind
 */
record ThresholdDecision(
    ThresholdKind kind,
    Threshold threshold,
    ThresholdPosition position,
    Map<Trace, double[]> witnesses) {
  static ThresholdDecision first(PreparedTest test, Features evidence, GasModel model) {
    ThresholdPosition position = model.place(evidence, ThresholdKind.VT1);
    // A test that passed VT2 passed VT1, however faintly that shows.
    return position.isReached() || model.vt2().reached(evidence) >= 0.5
        ? located(test, evidence, model, ThresholdKind.VT1, position)
        : absent(
            ThresholdKind.VT1,
            new Threshold.NotReached(EstimateExplanation.vt1NotReached(evidence.sampled())),
            position);
  }

  static ThresholdDecision second(
      PreparedTest test, Features evidence, GasModel model, ThresholdDecision vt1) {
    ThresholdKind kind = ThresholdKind.VT2;
    ThresholdPosition position = model.place(evidence, kind);
    if (!position.isReached()) {
      String reason = EstimateExplanation.vt2NotReached(evidence.sampled());
      return absent(kind, new Threshold.NotReached(reason), position);
    }
    ThresholdDecision vt2 = located(test, evidence, model, kind, position);
    if (vt1.threshold instanceof Threshold.Found first
        && vt2.threshold instanceof Threshold.Found second
        && (second.time() <= first.time()
            || second.value(Channel.VO2) <= first.value(Channel.VO2))) {
      String reason = "The signs of VT2 come no later, or at no higher VO2, than those of VT1.";
      return absent(kind, new Threshold.Indeterminate(reason), position);
    }
    return vt2;
  }

  private static ThresholdDecision absent(
      ThresholdKind kind, Threshold.Absent why, ThresholdPosition position) {
    return new ThresholdDecision(kind, why, position, Map.of());
  }

  private static ThresholdDecision located(
      PreparedTest test,
      Features evidence,
      GasModel model,
      ThresholdKind kind,
      ThresholdPosition position) {
    Trend trend = test.trend(Channel.VO2);
    double time = position.time();
    double vo2 = trend.at(time);
    double halfWidth = model.of(kind).halfWidth() * position.doubt();
    double[] reached = trend.course().values();
    Interval range =
        new Interval(
            Math.max(ArrayMath.min(reached), vo2 - halfWidth),
            Math.min(ArrayMath.max(reached), vo2 + halfWidth));
    Span span = evidence.sampled().span();
    Interval times =
        new Interval(
            Math.min(time, span.clamp(trend.timeOfRise(vo2 - halfWidth))),
            Math.max(time, span.clamp(trend.timeOfRise(vo2 + halfWidth))));
    Threshold.Found found = test.at(time, times);
    if (!found.has(Channel.VO2)) {
      String reason = kind + " seems to lie near " + Text.clock(time) + ", in a gap in the data.";
      return absent(kind, new Threshold.Indeterminate(reason), position);
    }
    return new ThresholdDecision(
        kind, found.withInterval(Channel.VO2, range), position, hear(evidence, model.of(kind)));
  }

  private static Map<Trace, double[]> hear(Features evidence, ThresholdModel model) {
    Map<Trace, double[]> witnesses = new EnumMap<>(Trace.class);
    for (Map.Entry<Trace, LinearModel> witness : model.witnesses().entrySet()) {
      if (evidence.sampled().isRecorded(witness.getKey())) {
        float[] logOdds = witness.getValue().along(evidence.features(witness.getKey()));
        witnesses.put(
            witness.getKey(),
            IntStream.range(0, logOdds.length)
                .mapToDouble(i -> Probabilities.logistic(logOdds[i]))
                .toArray());
      }
    }
    return witnesses;
  }
}
