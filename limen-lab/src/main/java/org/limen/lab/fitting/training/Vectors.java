package org.limen.lab.fitting.training;

/** The loop in which fitting spends its time; in place, unlike a matrix library's. */
final class Vectors {
  private Vectors() {}

  static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }
}
