package org.limen.result;

import org.limen.recording.ThresholdKind;

/** Anything that gives both thresholds. */
public interface ThresholdPair {
  /** The anaerobic threshold. */
  Threshold vt1();

  /** Respiratory compensation. */
  Threshold vt2();

  /** One of the two. */
  default Threshold threshold(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? vt1() : vt2();
  }
}
