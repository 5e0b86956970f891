package org.limen.estimate.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.estimate.gas.features.Trace;
import org.limen.estimate.gas.features.TraceShape;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.Interval;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.text.Text;

/** Warns where the estimate itself stands on weak ground. */
final class EstimateWarnings {
  private static final Interval CLOSE_CALL = new Interval(0.3, 0.7);
  private static final double SURELY_PASSED = 0.85;
  private static final double MIN_COMPENSATION = 0.03;
  private static final int MIN_METHODS = 3;

  /** The middle half of the methods spans more than this share of the top VO2. */
  private static final double WIDE_DISAGREEMENT = 0.2;

  private EstimateWarnings() {}

  static List<String> about(
      SampledTraces sampled,
      ThresholdDecision vt1,
      ThresholdDecision vt2,
      List<MethodResult> methods) {
    List<String> warnings = new ArrayList<>();
    if (!sampled.hasVentilation()) {
      warnings.add(
          "Without VE or PETCO2, respiratory compensation cannot be seen. What is said of VT2 rests"
              + " on the course of VCO2 and on relative intensity.");
    }
    if (CLOSE_CALL.contains(vt2.position().reached())) {
      warnings.add(
          "It is a close call whether the test went past VT2. Check the last minutes by eye.");
    } else if (vt2.threshold() instanceof Threshold.Found && isCompensationFaint(sampled)) {
      warnings.add(
          "Respiratory compensation is faint: VE/VCO2 hardly rises. VT2 rests mostly on RER and on"
              + " signs of exhaustion; check it by eye.");
    }
    if (!vt2.position().isReached()
        && vt1.threshold() instanceof Threshold.Found
        && vt1.position().reached() < SURELY_PASSED) {
      warnings.add(
          "The test ended soon after this VT1, or perhaps before the true one. Check the last minutes by eye.");
    }
    for (ThresholdDecision decision : List.of(vt1, vt2)) {
      if (decision.threshold() instanceof Threshold.Found found) {
        addDisagreement(sampled, decision.kind(), found, methods, warnings);
      }
    }
    return warnings;
  }

  private static boolean isCompensationFaint(SampledTraces sampled) {
    return sampled.hasVentilation()
        && new TraceShape(sampled.trace(Trace.VE_VCO2)).totalRise() < MIN_COMPENSATION;
  }

  private static void addDisagreement(
      SampledTraces sampled,
      ThresholdKind kind,
      Threshold.Found own,
      List<MethodResult> methods,
      List<String> warnings) {
    double[] values = new double[methods.size()];
    int count = 0;
    for (MethodResult method : methods) {
      if (method.threshold(kind) instanceof Threshold.Found found && found.has(Channel.VO2)) {
        values[count++] = found.value(Channel.VO2);
      }
    }
    if (count < MIN_METHODS) {
      return;
    }
    values = Arrays.copyOf(values, count);
    double spread = ArrayMath.quantile(values, 0.75) - ArrayMath.quantile(values, 0.25);
    double median = ArrayMath.median(values);
    if (spread > WIDE_DISAGREEMENT * sampled.topVo2()) {
      warnings.add(
          "The methods disagree widely on %s, from %s to %s ml/min. Check it by eye."
              .formatted(
                  kind, Text.whole(ArrayMath.min(values)), Text.whole(ArrayMath.max(values))));
    } else if (!own.interval(Channel.VO2).orElseThrow().contains(median)) {
      warnings.add(
          ("The methods disagree with Limen on %s: their median, %s ml/min, lies outside its"
                  + " interval. Check it by eye.")
              .formatted(kind, Text.whole(median)));
    }
  }
}
