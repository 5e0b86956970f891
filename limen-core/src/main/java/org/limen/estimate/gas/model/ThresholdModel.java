package org.limen.estimate.gas.model;

import java.util.Map;
import org.limen.estimate.gas.features.EndOfTestFeatures;
import org.limen.estimate.gas.features.Probabilities;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.estimate.gas.features.Trace;

/**
 * What was fitted for one threshold.
 *
 * @param gate the log-odds that the test passed it, from its {@link EndOfTestFeatures}
 * @param locator places it in a test that passed VT2
 * @param witnesses for each trace that the report shows, the log-odds from it alone that the
 *     threshold is behind
 * @param margin half the width of the 95% interval
 */
public record ThresholdModel(
    LinearModel gate, ThresholdLocator locator, Map<Trace, LinearModel> witnesses, Margin margin) {
  /** A copy with another interval. */
  public ThresholdModel withMargin(Margin chosen) {
    return new ThresholdModel(gate, locator, witnesses, chosen);
  }

  public double reached(SampledTraces sampled) {
    return Probabilities.logistic(gate.of(EndOfTestFeatures.of(sampled)));
  }
}
