package org.limen.estimate.gas;

import java.util.List;

/**
 * One layer of rectified units that scores each moment as the place of the threshold.
 *
 * @param units each unit's sum of the features
 * @param output the weight of each unit in the score
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Network(List<Linear> units, float[] output) {
  double[] behind(float[][] features) {
    double[] scores = new double[Course.MOMENTS];
    for (int unit = 0; unit < output.length; unit++) {
      float[] sums = units.get(unit).along(features);
      for (int i = 0; i < scores.length; i++) {
        scores[i] += sums[i] > 0 ? output[unit] * sums[i] : 0;
      }
    }
    return Chances.behind(scores, 1);
  }
}
