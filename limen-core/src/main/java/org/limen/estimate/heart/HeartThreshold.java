package org.limen.estimate.heart;

import java.util.List;
import java.util.Optional;
import org.limen.estimate.Guides;
import org.limen.result.Threshold;

/**
 * One top-level threshold and what to tell the reader about it.
 *
 * @param threshold the threshold, or why there is none
 * @param explanation how it came about; empty if none was found
 * @param warnings why it is less certain than one from gas exchange
 * @param guides for a threshold from RR intervals, which a profile can move
 */
record HeartThreshold(
    Threshold threshold, String explanation, List<String> warnings, Optional<Guides> guides) {
  HeartThreshold(Threshold threshold, String explanation, List<String> warnings) {
    this(threshold, explanation, warnings, Optional.empty());
  }

  static HeartThreshold absent(Threshold threshold) {
    return new HeartThreshold(threshold, "", List.of());
  }

  static HeartThreshold indeterminate(String reason) {
    return absent(new Threshold.Indeterminate(reason));
  }
}
