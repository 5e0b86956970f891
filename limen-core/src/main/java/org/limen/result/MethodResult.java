package org.limen.result;

import java.util.List;
import org.limen.recording.Channel;

/**
 * What one method found.
 *
 * @param method the method
 * @param missing the channels that it needs and the recording lacks; if any, it did not run
 * @param vt1 its VT1; indeterminate if it gives none
 * @param vt2 its VT2; indeterminate if it gives none
 * @param details its own figures, such as slopes
 * @param warnings what a reader should know before trusting it
 */
public record MethodResult(
    MethodInfo method,
    List<Channel> missing,
    Threshold vt1,
    Threshold vt2,
    Details details,
    List<String> warnings)
    implements ThresholdPair {
  /** Keeps copies of the lists. */
  public MethodResult {
    missing = List.copyOf(missing);
    warnings = List.copyOf(warnings);
  }

  /** The method's id. */
  public String id() {
    return method.id();
  }
}
