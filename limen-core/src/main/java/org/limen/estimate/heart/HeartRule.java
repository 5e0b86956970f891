package org.limen.estimate.heart;

import org.limen.recording.ThresholdKind;

/**
 * A way from a method's result to a top-level threshold, with its error in heart rate on the 18
 * graded cycle tests of ACTES (Chabert and others 2022). Fitted rules were judged leave-one-out.
 * {@code HeartAccuracyTest} measures every figure again.
 */
enum HeartRule {
  /** α1 and the peak heart rate together, for a test that α1 shows to have been hard. */
  ALPHA_AND_PEAK(9.7, 11.7, 7.6, 8.4),
  /** α1 alone, for a test that may have stopped early. */
  ALPHA(12.0, 14.4, 8.3, 9.7),
  /** The peak heart rate alone, for a hard test in which α1 shows no crossing for VT1. */
  PEAK(8.4, 10.6, 7.4, 8.7),
  /** Measured with a constant SpO2, since no public recording pairs SpO2 with thresholds. */
  OXIMETER(10.4, 14.5, 7.7, 9.3);

  /** The weight of α1 beside the peak: roughly by the inverse variances of the two. */
  static final double ALPHA_WEIGHT = 0.4;

  /** Student's t for 95% with 16 degrees of freedom. */
  static final double T_95 = 2.12;

  private final double meanAtVt1;
  private final double rmsAtVt1;
  private final double meanAtVt2;
  private final double rmsAtVt2;

  HeartRule(double meanAtVt1, double rmsAtVt1, double meanAtVt2, double rmsAtVt2) {
    this.meanAtVt1 = meanAtVt1;
    this.rmsAtVt1 = rmsAtVt1;
    this.meanAtVt2 = meanAtVt2;
    this.rmsAtVt2 = rmsAtVt2;
  }

  /** The labelled heart rate over that at which α1 crosses its level. */
  static double shareOfCrossing(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? 0.897 : 1.041;
  }

  /** The labelled heart rate over the peak. */
  static double shareOfPeak(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? 0.754 : 0.930;
  }

  /** The mean absolute error in bpm. */
  double meanError(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? meanAtVt1 : meanAtVt2;
  }

  /** Half the width of the 95% interval in bpm. */
  double margin(ThresholdKind kind) {
    return T_95 * (kind == ThresholdKind.VT1 ? rmsAtVt1 : rmsAtVt2);
  }
}
