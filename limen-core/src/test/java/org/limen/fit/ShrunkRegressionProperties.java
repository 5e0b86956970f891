package org.limen.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShrunkRegressionProperties {
  private static final double[] PRIORS = {1, 1, 1};

  /**
   * The target is 0.5 + 0.8 times the first input + a weight times the second, with little noise.
   */
  private static List<ShrunkRegression.Observation> rows(
      Random random, int count, double secondWeight) {
    List<ShrunkRegression.Observation> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] inputs = {random.nextGaussian(), random.nextGaussian(), 1};
      rows.add(
          new ShrunkRegression.Observation(
              inputs,
              0.5 + 0.8 * inputs[0] + secondWeight * inputs[1] + 0.02 * random.nextGaussian(),
              1));
    }
    return rows;
  }

  @Property(seed = "1", tries = 40)
  void aFewWrongRowsHardlyMoveTheFit(@ForAll long seed) {
    List<ShrunkRegression.Observation> rows = rows(new Random(seed), 30, 0.3);
    for (int i = 0; i < 3; i++) {
      rows.set(
          i, new ShrunkRegression.Observation(rows.get(i).inputs(), rows.get(i).target() + 5, 1));
    }
    assertThat(ShrunkRegression.fit(rows, PRIORS, 0.05).coefficients())
        .containsExactly(new double[] {0.8, 0.3, 0.5}, within(0.06));
  }

  @Property(seed = "2", tries = 40)
  void noWeightIsNegative(@ForAll long seed) {
    assertThat(
            ShrunkRegression.fit(rows(new Random(seed), 40, -0.6), PRIORS, 0.05).coefficients()[1])
        .isZero();
  }

  @Property(seed = "3", tries = 40)
  void theEvidenceFavoursPriorsThatAllowTheTruth(@ForAll long seed) {
    List<ShrunkRegression.Observation> rows = rows(new Random(seed), 20, 0.3);
    ShrunkRegression tight = ShrunkRegression.fit(rows, new double[] {0.01, 0.01, 1}, 0.05);
    assertThat(tight.coefficients()[0]).isLessThan(0.05);
    assertThat(
            ShrunkRegression.average(List.of(tight, ShrunkRegression.fit(rows, PRIORS, 0.05)))[0])
        .isCloseTo(0.8, within(0.05));
  }
}
