package org.limen.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TrilinearFitProperties {
  private static final double[] PAPER_START = {0.5, 0.4, 0.3, 0.75, 0.6, 0.5};

  @Property(seed = "7", tries = 60)
  void recoversTheBreaksOfAnExactLine(@ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = breaks(random);
    assertThat(points(truth, random, 0).best(PAPER_START)).containsExactly(truth, within(0.005));
  }

  @Property(seed = "8", tries = 200)
  void isNeverWorseThanTheLineThatMadeTheNoisyPoints(@ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = breaks(random);
    TrilinearFit fit = points(truth, random, 0.015);
    double[] best = fit.best(PAPER_START);
    assertThat(fit.cost(best)).isLessThanOrEqualTo(fit.cost(truth));
    for (int axis = 0; axis < 3; axis++) {
      assertThat(new double[] {0, best[axis], best[axis + 3], 1})
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theDistanceIsPerpendicularToTheSegment() {
    TrilinearFit fit = new TrilinearFit(new double[] {0.5}, new double[] {0.6}, new double[] {0.4});
    assertThat(fit.meanDistance(new double[] {0.2, 0.2, 0.2, 0.8, 0.8, 0.8}))
        .isCloseTo(Math.sqrt(0.02), within(1e-12));
  }

  /** Both breaks anywhere, and so often far from the paper's start. */
  private static double[] breaks(Random random) {
    double x1 = random.nextDouble(0.25, 0.65);
    double x2 = random.nextDouble(x1 + 0.15, 0.9);
    double y1 = 0.7 * x1;
    double z1 = 0.45 * x1;
    return new double[] {x1, y1, z1, x2, y1 + (x2 - x1), z1 + 0.9 * (x2 - x1)};
  }

  private static TrilinearFit points(double[] breaks, Random random, double noise) {
    double[][] points = new double[3][25];
    for (int i = 0; i < 25; i++) {
      double x = (i + 3) / 27.5;
      for (int axis = 0; axis < 3; axis++) {
        double exact =
            breaks[axis] * Math.min(1, x / breaks[0])
                + (breaks[axis + 3] - breaks[axis])
                    * Math.max(0, Math.min(1, (x - breaks[0]) / (breaks[3] - breaks[0])))
                + (1 - breaks[axis + 3]) * Math.max(0, (x - breaks[3]) / (1 - breaks[3]));
        points[axis][i] = exact + noise * random.nextGaussian();
      }
    }
    return new TrilinearFit(points[0], points[1], points[2]);
  }
}
