package org.limen.estimate.gas.model;

import java.util.Arrays;
import org.limen.estimate.gas.features.SampledTraces;

/**
 * A weighted sum of inputs and a constant.
 *
 * @param weights one for each input, and then the constant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LinearModel(float[] weights) {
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
    float[] sums = new float[SampledTraces.MOMENTS];
    Arrays.fill(sums, weights[features.length]);
    for (int feature = 0; feature < features.length; feature++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weights[feature] * features[feature][i];
      }
    }
    return sums;
  }
}
