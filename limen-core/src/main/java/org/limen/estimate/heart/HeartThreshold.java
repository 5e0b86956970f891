package org.limen.estimate.heart;

import java.util.List;
import org.limen.result.Threshold;

/**
 * One top-level threshold and what to tell the reader about it.
 *
 * @param threshold the threshold, or why there is none
 * @param explanation how it came about; empty if none was found
 * @param warnings why it is less certain than one from gas exchange
 */
record HeartThreshold(Threshold threshold, String explanation, List<String> warnings) {
  static HeartThreshold absent(Threshold threshold) {
    return new HeartThreshold(threshold, "", List.of());
  }

  static HeartThreshold indeterminate(String reason) {
    return absent(new Threshold.Indeterminate(reason));
  }
}
