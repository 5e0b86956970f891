package org.limen.estimate.gas;

/**
 * Places one threshold. Its two parts are of different kinds, so that they err differently.
 *
 * @param trees ask at each moment whether the threshold is behind
 * @param landmarks weighs where the methods' criteria fall, and gives a share of the top VO2
 * @param landmarkShare the weight of that answer
 */
public record Locator(Trees trees, Linear landmarks, float landmarkShare) {
  /** The landmarks give a point; this share of the top VO2 is the doubt that is put around it. */
  private static final double LANDMARK_SOFTNESS = 0.05;

  /** The chance at each moment that the threshold is behind. */
  double[] behind(Evidence evidence) {
    double top = evidence.course().topVo2();
    double[] byLandmarks =
        Chances.above(
            evidence.course().risingVo2(),
            top * landmarks.of(evidence.landmarks()),
            top * LANDMARK_SOFTNESS);
    return Chances.blend(trees.behind(evidence.features()), byLandmarks, landmarkShare);
  }
}
