package org.limen.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The fits against Commons Math, brute force and known shapes. */
class FitProperties {
  @Property(seed = "1", tries = 50)
  void aLineAgreesWithCommonsMathFarFromTheOrigin(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(30, 1e6, 1e6 + 100).toArray();
    double[] y = Arrays.stream(x).map(value -> 3 * value + random.nextGaussian()).toArray();
    SimpleRegression expected = new SimpleRegression();
    IntStream.range(0, x.length).forEach(i -> expected.addData(x[i], y[i]));
    Line line = Line.fit(x, y);
    assertThat(line.slope()).isCloseTo(expected.getSlope(), within(1e-8));
    assertThat(line.residualSquares()).isCloseTo(expected.getSumSquaredErrors(), within(1e-4));
  }

  @Property(seed = "2", tries = 100)
  void bothSearchesRecoverAnExactBreakInAnyOrder(
      @ForAll long seed, @ForAll @DoubleRange(min = 25, max = 75) double knee) {
    double[] x = new Random(seed).doubles(80, 0, 100).toArray();
    double[] y = Arrays.stream(x).map(value -> value + 0.5 * Math.max(0, value - knee)).toArray();
    assertThat(TwoLines.leastSquares(x, y).orElseThrow().x()).isCloseTo(knee, within(1e-4));
    assertThat(JoinedLines.search(x, y, JoinedLines::bendsUp).orElseThrow().x())
        .isCloseTo(knee, within(1e-4));
  }

  @Property(seed = "3", tries = 50)
  void aHingeReportsItsOwnResidualsAndNoNearbyHingeIsBetter(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = IntStream.range(0, 40).asDoubleStream().toArray();
    double[] y =
        Arrays.stream(x)
            .map(value -> Math.max(0, value - 20) + 2 * random.nextGaussian())
            .toArray();
    JoinedLines best = JoinedLines.search(x, y, any -> true).orElseThrow();
    assertThat(squares(best, x, y)).isCloseTo(best.residualSquares(), within(1e-6));
    for (int i = 0; i < 50; i++) {
      JoinedLines near =
          new JoinedLines(
              best.x() + 0.3 * random.nextGaussian(),
              best.y() + 0.1 * random.nextGaussian(),
              best.lowerSlope(),
              best.upperSlope() + 0.01 * random.nextGaussian(),
              0,
              best.single());
      assertThat(squares(near, x, y)).isGreaterThan(best.residualSquares());
    }
  }

  @Property(seed = "4", tries = 30)
  void threeLinesRecoverTwoExactBreaks(
      @ForAll @DoubleRange(min = 15, max = 25) double first,
      @ForAll @DoubleRange(min = 35, max = 50) double second) {
    double[] x = IntStream.range(0, 60).asDoubleStream().toArray();
    double[] y =
        Arrays.stream(x).map(v -> v + Math.max(0, v - first) + Math.max(0, v - second)).toArray();
    ThreeLines lines = ThreeLines.search(x, y).orElseThrow();
    assertThat(lines.firstX()).isCloseTo(first, within(1e-4));
    assertThat(lines.secondX()).isCloseTo(second, within(1e-4));
  }

  @Property(seed = "5", tries = 100)
  void theClosedFormIsTheFTest(
      @ForAll @DoubleRange(min = 0.3, max = 0.99) double ratio,
      @ForAll @IntRange(min = 1, max = 3) int pairs,
      @ForAll @IntRange(min = 2, max = 80) int freedom) {
    double f = (1 - ratio) / (2 * pairs) / (ratio / freedom);
    double expected = 1 - new FDistribution(2 * pairs, freedom).cumulativeProbability(f);
    assertThat(new FTest(1, ratio, 2 * pairs, freedom).p()).isCloseTo(expected, within(1e-9));
  }

  @Property(seed = "6", tries = 50)
  void aCubicIsRecoveredWithTheSlopeAtItsConvexPoint(
      @ForAll @DoubleRange(min = 1100, max = 2900) double at) {
    DoubleUnaryOperator cubic = v -> 5 + 0.2 * v + 1e-4 * v * v + 1e-8 * v * v * v;
    double[] x = IntStream.range(0, 21).mapToDouble(i -> 1000 + 100 * i).toArray();
    Polynomial fit = Polynomial.fit(x, Arrays.stream(x).map(cubic).toArray(), 3);
    assertThat(fit.at(at)).isCloseTo(cubic.applyAsDouble(at), within(1e-6));
    assertThat(fit.whereSlopeIs(0.2 + 2e-4 * at + 3e-8 * at * at)).isCloseTo(at, within(1e-5));
  }

  @Property(seed = "7", tries = 100)
  void aRunningMedianIsTheMedianOfEachWindow(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 30) int size,
      @ForAll @IntRange(min = 1, max = 6) int reach) {
    double[] values = new Random(seed).ints(size, 0, 9).asDoubleStream().toArray();
    double[] medians = RunningMedian.of(values, reach);
    for (int i = 0; i < size; i++) {
      double[] window =
          Arrays.copyOfRange(values, Math.max(0, i - reach), Math.min(size, i + reach + 1));
      assertThat(medians[i]).isEqualTo(ArrayMath.median(window));
    }
  }

  @Property(seed = "8", tries = 200)
  void aQuantileIsThatOfR(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60) int size,
      @ForAll @DoubleRange(min = 0.01, max = 1) double share) {
    double[] values = new Random(seed).ints(size, 0, 20).asDoubleStream().toArray();
    double expected =
        new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .evaluate(values, 100 * share);
    assertThat(ArrayMath.quantile(values, share)).isCloseTo(expected, within(1e-9));
  }

  private static double squares(JoinedLines hinge, double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.pow(y[i] - hinge.at(x[i]), 2)).sum();
  }
}
