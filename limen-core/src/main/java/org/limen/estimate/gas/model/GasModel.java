package org.limen.estimate.gas.model;

import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.Probabilities;
import org.limen.recording.ThresholdKind;

/**
 * The fitted part of the estimate, for tests with ventilation or for those without.
 *
 * @param vt1 the model of VT1
 * @param vt2 the model of VT2
 * @param vt1AfterEarlyStop places VT1 in a test that stopped before VT2, where shares of the peak
 *     mean something else
 */
public record GasModel(ThresholdModel vt1, ThresholdModel vt2, ThresholdLocator vt1AfterEarlyStop) {
  /** The version of the stored format and of the evidence that it was fitted to. */
  public static final int VERSION = 3;

  /** The model of one threshold. */
  public ThresholdModel of(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? vt1 : vt2;
  }

  /** Places one threshold. */
  public ThresholdPosition place(Features evidence, ThresholdKind kind) {
    double[] behind =
        kind == ThresholdKind.VT1 ? vt1Behind(evidence) : vt2.locator().behind(evidence);
    return ThresholdPosition.of(evidence.sampled(), of(kind).reached(evidence.sampled()), behind);
  }

  /**
   * How far a test counts as stopped before VT2, from the chance that it passed VT2. Where that is
   * in doubt it counts as both, so that VT1 does not jump.
   */
  public static double earlyStopWeight(double passedVt2) {
    return Math.max(0, Math.min(1, 0.5 + 1.5 * (0.5 - passedVt2)));
  }

  private double[] vt1Behind(Features evidence) {
    double stopped = earlyStopWeight(vt2.reached(evidence.sampled()));
    if (stopped == 0 || stopped == 1) {
      return (stopped == 0 ? vt1.locator() : vt1AfterEarlyStop).behind(evidence);
    }
    return Probabilities.blend(
        vt1.locator().behind(evidence), vt1AfterEarlyStop.behind(evidence), stopped);
  }
}
