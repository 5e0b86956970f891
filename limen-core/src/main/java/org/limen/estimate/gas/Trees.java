package org.limen.estimate.gas;

import java.util.Arrays;

/**
 * Boosted trees that answer "is the threshold behind us?" at each moment.
 *
 * @param features for each tree's splits, level by level, the index of the feature
 * @param cuts for each split, the value above which the right branch is taken
 * @param leaves what each leaf of each tree adds to the chance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trees(int[] features, float[] cuts, float[] leaves) {
  /** The splits between root and leaf. */
  public static final int DEPTH = 5;

  /** The leaves of one tree; it has one split fewer. */
  public static final int LEAVES = 1 << DEPTH;

  /** The chances, in rising order. */
  double[] behind(float[][] evidence) {
    double[] chances = new double[Course.MOMENTS];
    for (int tree = 0; tree < leaves.length / LEAVES; tree++) {
      int first = tree * (LEAVES - 1);
      for (int moment = 0; moment < chances.length; moment++) {
        int node = 0;
        while (node < LEAVES - 1) {
          int split = first + node;
          node = 2 * node + (evidence[features[split]][moment] > cuts[split] ? 2 : 1);
        }
        chances[moment] += leaves[tree * LEAVES + node - (LEAVES - 1)];
      }
    }
    for (int moment = 0; moment < chances.length; moment++) {
      chances[moment] = Math.max(0, Math.min(1, chances[moment]));
    }
    Arrays.sort(chances);
    return chances;
  }
}
