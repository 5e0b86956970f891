package org.limen.result;

import java.util.Map;
import org.limen.recording.Channel;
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

  /** A threshold's values; none if it is absent. */
  default Map<Channel, Double> valuesAt(ThresholdKind kind) {
    return threshold(kind) instanceof Threshold.Found found ? found.values() : Map.of();
  }
}
