package org.limen.lab.fitting.training;

import static org.limen.estimate.gas.features.SampledTraces.MOMENTS;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.limen.lab.fitting.data.TrainingExample;
import org.limen.recording.ThresholdKind;

/**
 * What trees are fitted to: a row for each moment of each example.
 *
 * @param columns for each feature, its value in each row
 * @param targets in each row, the chance that the threshold is behind
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TreeTrainingRows(float[][] columns, double[] targets) {
  private static final double LABEL_SECONDS = 25;

  /** Each example is blended with another (mixup, Zhang 2018), so that none is learnt by rote. */
  static TreeTrainingRows of(
      List<TrainingExample> examples, ThresholdKind kind, SplittableRandom random) {
    double[] targets = new double[examples.size() * MOMENTS];
    float[][] columns = new float[examples.get(0).evidence().features().length][targets.length];
    for (int index = 0; index < examples.size(); index++) {
      TrainingExample own = examples.get(index);
      TrainingExample other = examples.get(random.nextInt(examples.size()));
      double share = random.nextDouble(0.5);
      float[][] ownValues = own.evidence().features();
      float[][] otherValues = other.evidence().features();
      for (int moment = 0; moment < MOMENTS; moment++) {
        int row = index * MOMENTS + moment;
        targets[row] =
            (1 - share) * own.behind(kind, moment, LABEL_SECONDS)
                + share * other.behind(kind, moment, LABEL_SECONDS);
        for (int feature = 0; feature < columns.length; feature++) {
          columns[feature][row] =
              (float)
                  ((1 - share) * ownValues[feature][moment] + share * otherValues[feature][moment]);
        }
      }
    }
    return new TreeTrainingRows(columns, targets);
  }

  /** The correlation of a feature with the target; NaN if the feature is constant. */
  double correlation(int feature) {
    double[] values =
        IntStream.range(0, targets.length).mapToDouble(row -> columns[feature][row]).toArray();
    return new PearsonsCorrelation().correlation(values, targets);
  }
}
