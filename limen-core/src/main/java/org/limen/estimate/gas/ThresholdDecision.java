package org.limen.estimate.gas;

import java.util.Map;
import org.limen.estimate.gas.features.Trace;
import org.limen.estimate.gas.model.ThresholdPosition;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;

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
  static ThresholdDecision absent(
      ThresholdKind kind, Threshold.Absent why, ThresholdPosition position) {
    return new ThresholdDecision(kind, why, position, Map.of());
  }
}
