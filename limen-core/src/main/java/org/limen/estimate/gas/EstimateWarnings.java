package org.limen.estimate.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.estimate.gas.features.Trace;
import org.limen.estimate.gas.features.TraceShape;
import org.limen.recording.ThresholdKind;
import org.limen.result.Interval;
import org.limen.result.Threshold;

/**
 * Warns where the estimate itself stands on weak ground. Methods that merely disagree are no such
 * case: on the labelled tests, the error is no larger there.
 */
final class EstimateWarnings {
  private static final Interval CLOSE_CALL = new Interval(0.3, 0.7);
  private static final double SURELY_PASSED = 0.85;
  private static final double MIN_COMPENSATION = 0.03;

  private EstimateWarnings() {}

  static List<String> about(
      SampledTraces sampled,
      ThresholdDecision vt1,
      ThresholdDecision vt2,
      MethodOpinions opinions) {
    List<String> warnings = new ArrayList<>();
    if (!sampled.hasVentilation()) {
      warnings.add(
          "Without VE or PETCO2, respiratory compensation cannot be seen. What is said of VT2 rests"
              + " on the course of VCO2 and on relative intensity.");
    }
    if (CLOSE_CALL.contains(vt2.position().reached())) {
      warnings.add(
          "It is a close call whether the test went past VT2. Check the last minutes by eye.");
    }
    if (!vt2.position().isReached()
        && vt1.threshold() instanceof Threshold.Found
        && vt1.position().reached() < SURELY_PASSED) {
      warnings.add(
          "The test ended soon after this VT1, or perhaps before the true one. Check the last minutes by eye.");
    }
    for (ThresholdDecision decision : List.of(vt1, vt2)) {
      if (decision.threshold() instanceof Threshold.Found) {
        weakSigns(sampled, decision.kind(), opinions)
            .ifPresent(
                signs ->
                    warnings.add(
                        "%s rests on its usual share of peak VO2 more than on the signals: %s. Check it by eye."
                            .formatted(decision.kind(), signs)));
      }
    }
    return warnings;
  }

  /** How the signals fail to show a threshold, if they do. */
  private static Optional<String> weakSigns(
      SampledTraces sampled, ThresholdKind kind, MethodOpinions opinions) {
    if (opinions.criteria(kind) > 1 && opinions.byCriteria(kind).isEmpty()) {
      return Optional.of("none of " + opinions.criteria(kind) + " published criteria finds it");
    }
    boolean faint =
        kind == ThresholdKind.VT2
            && sampled.hasVentilation()
            && new TraceShape(sampled.trace(Trace.VE_VCO2)).totalRise() < MIN_COMPENSATION;
    return faint ? Optional.of("VE/VCO2 hardly rises") : Optional.empty();
  }
}
