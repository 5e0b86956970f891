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
  /** The chances, in rising order. */
  double[] behind(float[][] evidence) {
    double[] chances = new double[Course.MOMENTS];
    // The trees are full and of one depth, so each has one leaf more than it has splits.
    int count = leaves.length - cuts.length;
    int splits = cuts.length / count;
    for (int tree = 0; tree < count; tree++) {
      int first = tree * splits;
      for (int moment = 0; moment < chances.length; moment++) {
        int node = 0;
        while (node < splits) {
          int split = first + node;
          node = 2 * node + (evidence[features[split]][moment] > cuts[split] ? 2 : 1);
        }
        chances[moment] += leaves[tree * (splits + 1) + node - splits];
      }
    }
    for (int moment = 0; moment < chances.length; moment++) {
      chances[moment] = Math.max(0, Math.min(1, chances[moment]));
    }
    Arrays.sort(chances);
    return chances;
  }
}
