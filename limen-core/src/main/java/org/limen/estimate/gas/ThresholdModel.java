package org.limen.estimate.gas;

import java.util.Map;

/**
 * What was fitted for one threshold.
 *
 * @param gate the log-odds that the test passed it, from its {@link LastMinutes}
 * @param locator places it in a test that passed VT2
 * @param witnesses for each trace that the report shows, the log-odds from it alone that the
 *     threshold is behind
 * @param halfWidth the half-width of the 95% interval, in units of {@link Placement#doubt}
 */
public record ThresholdModel(
    Linear gate, Locator locator, Map<Trace, Linear> witnesses, float halfWidth) {
  /** A copy with another interval. */
  public ThresholdModel withHalfWidth(double chosen) {
    return new ThresholdModel(gate, locator, witnesses, (float) chosen);
  }

  double reached(Evidence evidence) {
    return Chances.logistic(gate.of(LastMinutes.of(evidence)));
  }
}
