package org.limen.estimate.gas;

/**
 * Where the model puts one threshold, whether or not the test got that far.
 *
 * @param reached the chance that the test passed it
 * @param behind the chance at each moment that it is behind, given that the test passed it
 * @param time its time
 * @param doubt the scale of its error in ml/min; the interval is a calibrated multiple of this
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Placement(double reached, double[] behind, double time, double doubt) {
  /** Labels scatter by about this share of the top VO2 even where the signals are clear. */
  private static final double LABEL_SCATTER = 0.04;

  static Placement of(Course course, double reached, double[] behind) {
    return new Placement(
        reached,
        behind,
        Chances.mean(Chances.sharpened(behind), course.times()),
        StrictMath.hypot(
            Chances.spread(behind, course.risingVo2()), LABEL_SCATTER * course.topVo2()));
  }

  /** Whether the test more likely than not passed the threshold. */
  public boolean isReached() {
    return reached >= 0.5;
  }
}
