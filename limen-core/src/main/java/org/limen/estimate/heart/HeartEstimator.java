package org.limen.estimate.heart;

import java.util.List;
import org.limen.estimate.Estimate;
import org.limen.prepare.PreparedTest;
import org.limen.result.MethodResult;

/** The thresholds of a test that has an incremental phase and lacks VO2 or VCO2. */
public final class HeartEstimator {
  private HeartEstimator() {}

  /** Combines the methods that need no mask. */
  public static Estimate estimate(PreparedTest test, List<MethodResult> methods) {
    return Estimate.none("The recording lacks VO2 or VCO2.");
  }
}
