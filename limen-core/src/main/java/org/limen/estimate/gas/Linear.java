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
    int next = 0;
    // This is the estimate's hottest loop; four features a pass halve its time.
    for (; next + 4 <= features.length; next += 4) {
      float[] a = features[next];
      float[] b = features[next + 1];
      float[] c = features[next + 2];
      float[] d = features[next + 3];
      float forA = weights[next];
      float forB = weights[next + 1];
      float forC = weights[next + 2];
      float forD = weights[next + 3];
      for (int i = 0; i < sums.length; i++) {
        sums[i] += (forA * a[i] + forB * b[i]) + (forC * c[i] + forD * d[i]);
      }
    }
    for (; next < features.length; next++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weights[next] * features[next][i];
      }
    }
    return sums;
  }
}
