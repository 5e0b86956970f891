package org.limen.estimate.gas;

import java.util.Arrays;

/**
 * A weighted sum of inputs and a constant.
 *
 * @param weights one for each input, and then the constant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Linear(float[] weights) {
  /** The sum for one set of inputs. */
  public double of(float[] inputs) {
    double sum = weights[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      sum += weights[i] * inputs[i];
    }
    return sum;
  }

  /** The sum at each moment. */
  public float[] along(float[][] features) {
    float[] sums = new float[Course.MOMENTS];
    Arrays.fill(sums, weights[features.length]);
    for (int feature = 0; feature < features.length; feature++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weights[feature] * features[feature][i];
      }
    }
    return sums;
  }
}
