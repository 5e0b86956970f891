package org.limen.join;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.Gap;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/** Holds the methods that need no mask against gas exchange. */
public final class MethodGaps {
  private MethodGaps() {}

  /** The gaps of each ECG, chest-strap and oximeter method, for the thresholds that both found. */
  public static List<Gap> between(ThresholdPair gas, List<MethodResult> methods) {
    List<Gap> gaps = new ArrayList<>();
    for (MethodResult result : methods) {
      List<Channel> needs = result.method().needs();
      if (!needs.contains(Channel.RR) && !needs.contains(Channel.SPO2)) {
        continue;
      }
      for (ThresholdKind kind : ThresholdKind.values()) {
        if (result.threshold(kind) instanceof Threshold.Found own
            && gas.threshold(kind) instanceof Threshold.Found reference) {
          gaps.add(
              new Gap(
                  result.id(),
                  kind,
                  own.time() - reference.time(),
                  difference(own, reference, Channel.HR),
                  difference(own, reference, Channel.VO2)));
        }
      }
    }
    return gaps;
  }

  private static OptionalDouble difference(
      Threshold.Found own, Threshold.Found reference, Channel channel) {
    return own.has(channel) && reference.has(channel)
        ? OptionalDouble.of(own.value(channel) - reference.value(channel))
        : OptionalDouble.empty();
  }
}
