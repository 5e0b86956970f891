package org.limen.analysis;

import java.util.HashMap;
import java.util.Map;
import org.limen.estimate.Estimate;
import org.limen.join.Join;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.result.Interval;
import org.limen.result.MethodInfo;
import org.limen.result.Threshold;
import org.limen.settings.Settings;

/**
 * A test as each kind of method sees it. Gas exchange is prepared without any joined recording, so
 * that joining an ECG or an oximeter cannot move a gas threshold.
 *
 * @param gas the main recording alone
 * @param all with the joined recordings, in the same phases
 */
record PreparedSignals(PreparedTest gas, PreparedTest all) {
  static PreparedSignals of(Recording recording, Settings settings) {
    if (recording.companions().isEmpty()) {
      PreparedTest test = PreparedTest.of(recording, settings);
      return new PreparedSignals(test, test);
    }
    PreparedTest gas = PreparedTest.of(Join.gasPart(recording), settings);
    return new PreparedSignals(gas, gas.withRecording(recording));
  }

  PreparedTest neededBy(MethodInfo method) {
    return method.needs().stream().allMatch(Channel::isRespiratory) ? gas : all;
  }

  /** The estimate with the channels that only the joined recordings have. */
  Estimate completed(Estimate estimate) {
    return estimate.withThresholds(completed(estimate.vt1()), completed(estimate.vt2()));
  }

  /** The threshold with the channels that only the joined recordings have. */
  Threshold completed(Threshold threshold) {
    if (all.recording().companions().isEmpty() || !(threshold instanceof Threshold.Found found)) {
      return threshold;
    }
    Threshold.Found joined =
        found.timeInterval().isPresent()
            ? all.at(found.time(), found.timeInterval().get())
            : all.at(found.time());
    Map<Channel, Double> values = new HashMap<>(joined.values());
    values.putAll(found.values());
    Map<Channel, Interval> intervals = new HashMap<>(joined.intervals());
    intervals.putAll(found.intervals());
    return new Threshold.Found(found.time(), values, found.timeInterval(), intervals);
  }
}
