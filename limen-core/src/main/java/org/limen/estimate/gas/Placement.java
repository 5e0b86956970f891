package org.limen.estimate.gas;

/**
 * Where the model puts one threshold, whether or not the test got that far.
 *
 * @param reached the chance that the test passed it
 * @param behind the chance at each moment that it is behind, given that the test passed it
 * @param time its time
 * @param doubt grows with its likely error; the interval is a calibrated multiple of this
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Placement(double reached, double[] behind, double time, double doubt) {
  static Placement of(Course course, double reached, double[] behind) {
    double[] sharp = Chances.sharpened(behind);
    double time =
        crossing(course, Chances.mean(sharp, course.vo2()), Chances.mean(sharp, course.times()));
    double spread = Chances.spread(behind, course.risingVo2());
    // Labels scatter even where the signals are clear, so errors grow more slowly than the spread.
    return new Placement(reached, behind, time, Math.sqrt(spread * Math.sqrt(course.topVo2())));
  }

  /** Whether the test more likely than not passed the threshold. */
  public boolean isReached() {
    return reached >= 0.5;
  }

  /** When the trend has the expected VO2; if it wavers about that, nearest the expected time. */
  private static double crossing(Course course, double expectedVo2, double expectedTime) {
    double[] vo2 = course.vo2();
    double best = expectedTime;
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 1; i < vo2.length; i++) {
      double share = (expectedVo2 - vo2[i - 1]) / (vo2[i] - vo2[i - 1]);
      if (share >= 0 && share <= 1) {
        double time = course.timeAt(i - 1 + share);
        if (Math.abs(time - expectedTime) < distance) {
          best = time;
          distance = Math.abs(time - expectedTime);
        }
      }
    }
    return best;
  }
}
