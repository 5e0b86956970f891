package org.limen.estimate.gas;

import java.util.List;
import org.limen.estimate.Estimate;
import org.limen.fit.Sample;
import org.limen.prepare.PreparedTest;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.result.Interval;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;

/** The thresholds of a test that has an incremental phase with VO2 and VCO2. */
public final class GasEstimator {
  private GasEstimator() {}

  /** The median of the methods that found each threshold. */
  public static Estimate estimate(PreparedTest test, List<MethodResult> methods) {
    return new Estimate(
        median(test, methods, ThresholdKind.VT1),
        median(test, methods, ThresholdKind.VT2),
        Basis.GAS_EXCHANGE,
        List.of(),
        List.of(),
        List.of());
  }

  private static Threshold median(
      PreparedTest test, List<MethodResult> methods, ThresholdKind kind) {
    double[] times =
        methods.stream()
            .map(method -> method.threshold(kind))
            .filter(Threshold.Found.class::isInstance)
            .mapToDouble(found -> ((Threshold.Found) found).time())
            .toArray();
    return times.length == 0
        ? new Threshold.Indeterminate("No method found it.")
        : test.at(Sample.median(times), new Interval(Sample.min(times), Sample.max(times)));
  }
}
