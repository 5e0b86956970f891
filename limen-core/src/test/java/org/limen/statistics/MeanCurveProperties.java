package org.limen.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limen.fit.ArrayMath;
import org.limen.recording.Signal;

class MeanCurveProperties {
  @Property(seed = "1", tries = 50)
  void curvesOfOneShapeGiveItAtTheirMeanLevelWhereverEachEnds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count) {
    Random random = new Random(seed);
    double[] levels = random.doubles(count, 0.5, 2).toArray();
    List<Signal> curves = new ArrayList<>();
    for (double level : levels) {
      double end = random.nextDouble(300, 1500);
      curves.add(
          Signal.of(
              new double[] {-random.nextDouble(300, 1500), 0, end},
              new double[] {level, level, level + end / 200}));
    }
    MeanCurve mean = MeanCurve.of(curves);

    assertThat(mean.x()).isSorted().contains(0);
    assertThat(mean.y())
        .containsExactly(
            Arrays.stream(mean.x())
                .map(x -> ArrayMath.mean(levels) + Math.max(0, x) / 200)
                .toArray(),
            within(1e-9));
  }

  @Test
  void endsWhereFewerThanHalfOfTheCurvesGoOn() {
    MeanCurve mean = MeanCurve.of(List.of(line(100, 1), line(400, 2), line(900, 6)));

    assertThat(mean.x()).startsWith(0).endsWith(400);
    assertThat(mean.y()[mean.y().length - 1]).isCloseTo(100 * 3 + 300 * 4, within(1e-9));
  }

  private static Signal line(double end, double slope) {
    return Signal.of(new double[] {0, end}, new double[] {0, slope * end});
  }
}
