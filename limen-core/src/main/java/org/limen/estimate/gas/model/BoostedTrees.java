package org.limen.estimate.gas.model;

import java.util.Arrays;
import org.limen.estimate.gas.features.SampledTraces;

/**
 * Boosted trees that answer "is the threshold behind us?" at each moment.
 *
 * @param features for each tree's splits, level by level, the index of the feature
 * @param cuts for each split, the value above which the right branch is taken
 * @param leaves what each leaf of each tree adds to the chance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record BoostedTrees(int[] features, float[] cuts, float[] leaves) {
  /** The chances, in rising order. */
  double[] behind(float[][] evidence) {
    double[] chances = new double[SampledTraces.MOMENTS];
    // The trees are full and of one depth, so each has one leaf more than it has splits.
    int count = leaves.length - cuts.length;
    int splits = cuts.length / count;
    int[] nodes = new int[chances.length];
    for (int tree = 0; tree < count; tree++) {
      // All moments go down a level together, so that no step waits for the one before it.
      while (nodes[0] < splits) {
        descend(nodes, tree * splits, evidence);
      }
      int firstLeaf = tree * (splits + 1) - splits;
      for (int moment = 0; moment < nodes.length; moment++) {
        chances[moment] += leaves[firstLeaf + nodes[moment]];
        nodes[moment] = 0;
      }
    }
    for (int moment = 0; moment < chances.length; moment++) {
      chances[moment] = Math.max(0, Math.min(1, chances[moment]));
    }
    Arrays.sort(chances);
    return chances;
  }

  private void descend(int[] nodes, int root, float[][] evidence) {
    for (int moment = 0; moment < nodes.length; moment++) {
      int node = nodes[moment];
      // The sign bit says which branch; a comparison would be a jump that is hard to predict.
      // Adding zero takes the sign off a margin of -0.
      float margin = cuts[root + node] - evidence[features[root + node]][moment] + 0f;
      nodes[moment] = 2 * node + 1 + (Float.floatToRawIntBits(margin) >>> 31);
    }
  }
}
