package org.limen.lab.fitting.training;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.limen.estimate.gas.model.BoostedTrees;

/**
 * Grows {@link BoostedTrees} by stochastic gradient boosting of the squared error (Friedman 2002).
 */
final class TreeBooster {
  private static final double RATE = 0.05;
  private static final int ROWS_PER_TREE = 3000;
  private static final int CANDIDATES_PER_SPLIT = 60;
  private static final int MIN_LEAF = 6;

  /**
   * How much a model can learn.
   *
   * @param trees their number
   * @param depth the splits between root and leaf
   * @param clearCorrelation a feature that follows the target more closely than this may only ever
   *     push it in that direction
   */
  record Capacity(int trees, int depth, double clearCorrelation) {}

  private final SplittableRandom random;
  private final int leavesPerTree;
  private final float[][] columns;
  private final double[] residuals;

  /** For each feature 1 or -1, or 0 if it is free. */
  private final double[] directions;

  private final int[] features;
  private final float[] cuts;
  private final float[] leaves;

  private TreeBooster(TreeTrainingRows moments, Capacity capacity, SplittableRandom random) {
    this.random = random;
    leavesPerTree = 1 << capacity.depth();
    columns = moments.columns();
    residuals = Arrays.stream(moments.targets()).map(target -> target - 0.5).toArray();
    directions = new double[columns.length];
    for (int feature = 0; feature < columns.length; feature++) {
      double correlation = moments.correlation(feature);
      directions[feature] =
          Math.abs(correlation) > capacity.clearCorrelation() ? Math.signum(correlation) : 0;
    }
    features = new int[capacity.trees() * (leavesPerTree - 1)];
    cuts = new float[features.length];
    leaves = new float[capacity.trees() * leavesPerTree];
  }

  static BoostedTrees fit(TreeTrainingRows moments, Capacity capacity, SplittableRandom random) {
    return new TreeBooster(moments, capacity, random).boost();
  }

  private BoostedTrees boost() {
    for (int tree = 0; tree < leaves.length / leavesPerTree; tree++) {
      grow(tree, 0, random.ints(ROWS_PER_TREE, 0, residuals.length).sorted().toArray());
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] -= leaf(tree, row);
      }
    }
    // Every chance starts at a half; the first tree carries that.
    for (int leaf = 0; leaf < leavesPerTree; leaf++) {
      leaves[leaf] += 0.5f;
    }
    return new BoostedTrees(features, cuts, leaves);
  }

  private void grow(int tree, int node, int[] rows) {
    double total = 0;
    for (int row : rows) {
      total += residuals[row];
    }
    if (node >= leavesPerTree - 1) {
      leaves[tree * leavesPerTree + node - (leavesPerTree - 1)] =
          (float) (RATE * total / Math.max(1, rows.length));
      return;
    }
    int split = tree * (leavesPerTree - 1) + node;
    chooseSplit(split, rows, total);
    float[] column = columns[features[split]];
    grow(
        tree,
        2 * node + 1,
        Arrays.stream(rows).filter(row -> column[row] <= cuts[split]).toArray());
    grow(
        tree, 2 * node + 2, Arrays.stream(rows).filter(row -> column[row] > cuts[split]).toArray());
  }

  /** The best of a few random cuts, which gives smoother trees than the best of all. */
  private void chooseSplit(int split, int[] rows, double total) {
    cuts[split] = Float.MAX_VALUE;
    double best = 0;
    for (int i = 0; i < CANDIDATES_PER_SPLIT && rows.length >= 2 * MIN_LEAF; i++) {
      int feature = random.nextInt(columns.length);
      float[] column = columns[feature];
      float cut =
          (column[rows[random.nextInt(rows.length)]] + column[rows[random.nextInt(rows.length)]])
              / 2;
      int above = 0;
      double sum = 0;
      for (int row : rows) {
        if (column[row] > cut) {
          above++;
          sum += residuals[row];
        }
      }
      int below = rows.length - above;
      double gain = sum * sum / above + (total - sum) * (total - sum) / below;
      double step = sum / above - (total - sum) / below;
      if (Math.min(above, below) >= MIN_LEAF && step * directions[feature] >= 0 && gain > best) {
        best = gain;
        features[split] = feature;
        cuts[split] = cut;
      }
    }
  }

  private float leaf(int tree, int row) {
    int node = 0;
    while (node < leavesPerTree - 1) {
      int split = tree * (leavesPerTree - 1) + node;
      node = 2 * node + (columns[features[split]][row] > cuts[split] ? 2 : 1);
    }
    return leaves[tree * leavesPerTree + node - (leavesPerTree - 1)];
  }
}
