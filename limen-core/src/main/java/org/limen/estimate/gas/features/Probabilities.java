package org.limen.estimate.gas.features;

import static org.limen.estimate.gas.features.SampledTraces.MOMENTS;

import org.limen.fit.ArrayMath;

/** Arithmetic on "the chance that the threshold is behind us", an array with one value a moment. */
public final class Probabilities {
  private Probabilities() {}

  /** The chances when each moment's odds of being the threshold are e^(sharpness x score). */
  public static double[] behind(double[] scores, double sharpness) {
    double best = ArrayMath.max(scores);
    double[] behind = new double[MOMENTS];
    double total = 0;
    for (int i = 0; i < MOMENTS; i++) {
      double weight = decay(sharpness * (best - scores[i]));
      behind[i] = total + weight / 2;
      total += weight;
    }
    double scale = 1 / total;
    for (int i = 0; i < MOMENTS; i++) {
      behind[i] *= scale;
    }
    return behind;
  }

  /** A soft step from 0 to 1 where the values pass a level; at one softness above, it is 0.88. */
  public static double[] above(double[] values, double level, double softness) {
    double[] chances = new double[MOMENTS];
    double scale = 2 / softness;
    for (int i = 0; i < MOMENTS; i++) {
      chances[i] = logistic(scale * (values[i] - level));
    }
    return chances;
  }

  /** The chance that goes with a log-odds. */
  public static double logistic(double logOdds) {
    double odds = decay(Math.abs(logOdds));
    return (logOdds < 0 ? odds : 1) / (1 + odds);
  }

  /** The expected value at the threshold of something that has a value at each moment. */
  public static double mean(double[] behind, double[] values) {
    double mean = values[0];
    for (int i = 1; i < MOMENTS; i++) {
      mean += (values[i] - values[i - 1]) * (1 - (behind[i - 1] + behind[i]) / 2);
    }
    return mean;
  }

  /** The standard deviation that goes with {@link #mean}. */
  public static double spread(double[] behind, double[] values) {
    double mean = mean(behind, values);
    double[] squares = new double[MOMENTS];
    for (int i = 0; i < MOMENTS; i++) {
      squares[i] = (values[i] - mean) * (values[i] - mean);
    }
    return Math.sqrt(Math.max(0, mean(behind, squares)));
  }

  /** The chances with their odds squared, so that a far tail hardly pulls the mean. */
  public static double[] sharpened(double[] behind) {
    double[] sharp = new double[MOMENTS];
    for (int i = 0; i < MOMENTS; i++) {
      double yes = behind[i] * behind[i];
      sharp[i] = yes / (yes + (1 - behind[i]) * (1 - behind[i]));
    }
    return sharp;
  }

  /** The first array, moved toward the second by a share. */
  public static double[] blend(double[] first, double[] second, double share) {
    double[] blend = new double[MOMENTS];
    for (int i = 0; i < MOMENTS; i++) {
      blend[i] = first[i] + share * (second[i] - first[i]);
    }
    return blend;
  }

  /** e^-x for x of at least 0, to within 0.002: fast, and the same on every processor. */
  private static double decay(double x) {
    double root = x < 32 ? 1 - x * (1.0 / 64) * (1 - x * (1.0 / 128)) : 0;
    root *= root;
    root *= root;
    root *= root;
    root *= root;
    root *= root;
    return root * root;
  }
}
