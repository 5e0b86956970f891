package org.limen.lab.calibration.data;

import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.Probabilities;
import org.limen.recording.ThresholdKind;

/**
 * One version of a labelled test, as the model sees it.
 *
 * @param evidence what the model sees
 * @param vt1 the label of VT1
 * @param vt2 the label of VT2
 * @param ending where this version ends
 */
public record TrainingExample(
    Features evidence, LabelledTest.Label vt1, LabelledTest.Label vt2, Ending ending) {
  /** How far a version of a test gets. */
  public enum Ending {
    BEFORE_VT1,
    BEFORE_VT2,
    COMPLETE
  }

  public LabelledTest.Label label(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? vt1 : vt2;
  }

  public boolean passes(ThresholdKind kind) {
    return ending == Ending.COMPLETE || (ending == Ending.BEFORE_VT2 && kind == ThresholdKind.VT1);
  }

  /** The chance at a moment that the threshold is behind, if labels are unsure by some seconds. */
  public double behind(ThresholdKind kind, double moment, double seconds) {
    return Probabilities.logistic(
        (evidence.sampled().timeAt(moment) - label(kind).time()) / seconds);
  }
}
