package org.limen.lab.calibration;

import org.limen.estimate.gas.Chances;
import org.limen.estimate.gas.Evidence;
import org.limen.recording.ThresholdKind;

/**
 * One version of a labelled test, as the model sees it.
 *
 * @param evidence what the model sees
 * @param vt1 the label of VT1
 * @param vt2 the label of VT2
 * @param ending where this version ends
 */
record Example(Evidence evidence, LabelledTest.Label vt1, LabelledTest.Label vt2, Ending ending) {
  /** How far a version of a test gets. */
  enum Ending {
    BEFORE_VT1,
    BEFORE_VT2,
    COMPLETE
  }

  LabelledTest.Label label(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? vt1 : vt2;
  }

  boolean passes(ThresholdKind kind) {
    return ending == Ending.COMPLETE || (ending == Ending.BEFORE_VT2 && kind == ThresholdKind.VT1);
  }

  /** The chance at a moment that the threshold is behind, if labels are unsure by some seconds. */
  double behind(ThresholdKind kind, double moment, double seconds) {
    return Chances.logistic((evidence.course().timeAt(moment) - label(kind).time()) / seconds);
  }
}
