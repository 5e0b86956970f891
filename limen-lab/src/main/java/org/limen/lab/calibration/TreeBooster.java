package org.limen.lab.calibration;

import static org.limen.estimate.gas.Course.MOMENTS;
import static org.limen.estimate.gas.Trees.LEAVES;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.limen.estimate.gas.Trees;
import org.limen.recording.ThresholdKind;

/** Grows {@link Trees} by stochastic gradient boosting of the squared error (Friedman 2002). */
final class TreeBooster {
  private static final int TREES = 160;
  private static final double RATE = 0.05;
  private static final int ROWS_PER_TREE = 3000;
  private static final int CANDIDATES_PER_SPLIT = 60;
  private static final int MIN_LEAF = 6;
  private static final double LABEL_SECONDS = 15;

  private final SplittableRandom random;

  /** For each feature, its value at each moment of each example. */
  private final float[][] columns;

  private final double[] residuals;
  private final int[] features = new int[TREES * (LEAVES - 1)];
  private final float[] cuts = new float[features.length];
  private final float[] leaves = new float[TREES * LEAVES];

  private TreeBooster(List<Example> examples, ThresholdKind kind, SplittableRandom random) {
    this.random = random;
    residuals = new double[examples.size() * MOMENTS];
    columns = new float[examples.get(0).evidence().features().length][residuals.length];
    for (int index = 0; index < examples.size(); index++) {
      Example example = examples.get(index);
      float[][] values = example.evidence().features();
      for (int feature = 0; feature < columns.length; feature++) {
        System.arraycopy(values[feature], 0, columns[feature], index * MOMENTS, MOMENTS);
      }
      for (int moment = 0; moment < MOMENTS; moment++) {
        residuals[index * MOMENTS + moment] = example.behind(kind, moment, LABEL_SECONDS) - 0.5;
      }
    }
  }

  static Trees fit(List<Example> examples, ThresholdKind kind, SplittableRandom random) {
    return new TreeBooster(examples, kind, random).boost();
  }

  private Trees boost() {
    for (int tree = 0; tree < TREES; tree++) {
      grow(tree, 0, random.ints(ROWS_PER_TREE, 0, residuals.length).sorted().toArray());
      for (int row = 0; row < residuals.length; row++) {
        residuals[row] -= leaf(tree, row);
      }
    }
    // Every chance starts at a half; the first tree carries that.
    for (int leaf = 0; leaf < LEAVES; leaf++) {
      leaves[leaf] += 0.5f;
    }
    return new Trees(features, cuts, leaves);
  }

  private void grow(int tree, int node, int[] rows) {
    double total = 0;
    for (int row : rows) {
      total += residuals[row];
    }
    if (node >= LEAVES - 1) {
      leaves[tree * LEAVES + node - (LEAVES - 1)] =
          (float) (RATE * total / Math.max(1, rows.length));
      return;
    }
    int split = tree * (LEAVES - 1) + node;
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
      if (Math.min(above, below) >= MIN_LEAF && gain > best) {
        best = gain;
        features[split] = feature;
        cuts[split] = cut;
      }
    }
  }

  private float leaf(int tree, int row) {
    int node = 0;
    while (node < LEAVES - 1) {
      int split = tree * (LEAVES - 1) + node;
      node = 2 * node + (columns[features[split]][row] > cuts[split] ? 2 : 1);
    }
    return leaves[tree * LEAVES + node - (LEAVES - 1)];
  }
}
