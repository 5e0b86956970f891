package org.limen.join;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/**
 * How far a threshold found without the mask lies from the one in gas exchange. Each figure is the
 * method's less that of gas exchange, so a positive gap means later or higher.
 *
 * @param method the method's id
 * @param kind the threshold
 * @param seconds the gap in time
 * @param heartRate the gap in bpm, where both have a heart rate
 * @param vo2 the gap in ml/min, where both have a VO2
 */
public record Gap(
    String method,
    ThresholdKind kind,
    double seconds,
    OptionalDouble heartRate,
    OptionalDouble vo2) {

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
