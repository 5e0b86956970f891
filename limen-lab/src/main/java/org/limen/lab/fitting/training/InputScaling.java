package org.limen.lab.fitting.training;

import java.util.Arrays;
import java.util.List;
import org.limen.estimate.gas.model.LinearModel;

/** Puts inputs on one scale for fitting, and folds that scale back into the fitted weights. */
final class InputScaling {
  /** An input that varies less than this is a constant with rounding error. */
  private static final double MIN_SPREAD = 0.01;

  private final double[] means;
  private final double[] spreads;

  private InputScaling(double[] means, double[] spreads) {
    this.means = means;
    this.spreads = spreads;
  }

  /** To a mean of 0 and a standard deviation of 1. */
  static InputScaling standard(List<float[]> rows) {
    double[] means = means(rows);
    double[] spreads = new double[means.length];
    for (float[] row : rows) {
      for (int i = 0; i < means.length; i++) {
        spreads[i] += (row[i] - means[i]) * (row[i] - means[i]);
      }
    }
    Arrays.setAll(spreads, i -> Math.max(MIN_SPREAD, Math.sqrt(spreads[i] / rows.size())));
    return new InputScaling(means, spreads);
  }

  /** To a mean of 0, for inputs that share a unit. */
  static InputScaling centred(List<float[]> rows) {
    double[] means = means(rows);
    double[] ones = new double[means.length];
    Arrays.fill(ones, 1);
    return new InputScaling(means, ones);
  }

  /** The scaled inputs, and then 1 for the constant. */
  double[] apply(float[] row) {
    double[] scaled = new double[row.length + 1];
    for (int i = 0; i < row.length; i++) {
      scaled[i] = (row[i] - means[i]) / spreads[i];
    }
    scaled[row.length] = 1;
    return scaled;
  }

  /** The sum that gives on raw inputs what these weights give on scaled ones. */
  LinearModel fold(double[] weights) {
    float[] raw = new float[weights.length];
    double constant = weights[means.length];
    for (int i = 0; i < means.length; i++) {
      raw[i] = (float) (weights[i] / spreads[i]);
      constant -= raw[i] * means[i];
    }
    raw[means.length] = (float) constant;
    return new LinearModel(raw);
  }

  /** The features at one moment. */
  static float[] row(float[][] features, int moment) {
    float[] row = new float[features.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = features[i][moment];
    }
    return row;
  }

  private static double[] means(List<float[]> rows) {
    double[] means = new double[rows.get(0).length];
    for (float[] row : rows) {
      for (int i = 0; i < means.length; i++) {
        means[i] += row[i];
      }
    }
    Arrays.setAll(means, i -> means[i] / rows.size());
    return means;
  }
}
