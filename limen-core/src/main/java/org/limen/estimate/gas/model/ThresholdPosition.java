package org.limen.estimate.gas.model;

import org.limen.estimate.gas.features.Probabilities;
import org.limen.estimate.gas.features.SampledTraces;

/**
 * Where the model puts one threshold, whether or not the test got that far.
 *
 * @param reached the chance that the test passed it
 * @param behind the chance at each moment that it is behind, given that the test passed it
 * @param time its time
 * @param doubt grows with its likely error; see {@link Margin}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ThresholdPosition(double reached, double[] behind, double time, double doubt) {
  public static ThresholdPosition of(SampledTraces sampled, double reached, double[] behind) {
    double[] sharp = Probabilities.sharpened(behind);
    double time =
        crossing(
            sampled,
            Probabilities.mean(sharp, sampled.vo2()),
            Probabilities.mean(sharp, sampled.times()));
    double spread = Probabilities.spread(behind, sampled.risingVo2());
    // Labels scatter even where the signals are clear, so errors grow more slowly than the spread.
    return new ThresholdPosition(
        reached, behind, time, Math.sqrt(spread * Math.sqrt(sampled.topVo2())));
  }

  /** The same view, with the threshold at another VO2. */
  public ThresholdPosition movedTo(SampledTraces sampled, double vo2) {
    return new ThresholdPosition(reached, behind, crossing(sampled, vo2, time), doubt);
  }

  /** Whether the test more likely than not passed the threshold. */
  public boolean isReached() {
    return reached >= 0.5;
  }

  /** When the trend has the expected VO2; if it wavers about that, nearest the expected time. */
  private static double crossing(SampledTraces sampled, double expectedVo2, double expectedTime) {
    double[] vo2 = sampled.vo2();
    double best = expectedTime;
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 1; i < vo2.length; i++) {
      double share = (expectedVo2 - vo2[i - 1]) / (vo2[i] - vo2[i - 1]);
      if (share >= 0 && share <= 1) {
        double time = sampled.timeAt(i - 1 + share);
        if (Math.abs(time - expectedTime) < distance) {
          best = time;
          distance = Math.abs(time - expectedTime);
        }
      }
    }
    return best;
  }
}
