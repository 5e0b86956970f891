package org.limen.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StatisticsProperties {
  @Property(seed = "11", tries = 100)
  void exactSignedRankEqualsCountingEverySignPattern(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int count) {
    double[] changes = new Random(seed).ints(count, -4, 5).asDoubleStream().toArray();
    double[] sizes = Arrays.stream(changes).map(Math::abs).filter(size -> size > 0).toArray();
    double[] ranks =
        Arrays.stream(sizes)
            .map(
                size ->
                    Arrays.stream(sizes)
                            .map(other -> other < size ? 1 : other == size ? 0.5 : 0)
                            .sum()
                        + 0.5)
            .toArray();
    double middle = Arrays.stream(ranks).sum() / 2;
    SignedRank test = SignedRank.of(PairedValues.of(changes, new double[count])).orElseThrow();

    long extreme =
        IntStream.range(0, 1 << ranks.length)
            .mapToDouble(
                signs ->
                    IntStream.range(0, ranks.length)
                        .mapToDouble(i -> (signs >> i & 1) * ranks[i])
                        .sum())
            .filter(sum -> Math.abs(sum - middle) >= Math.abs(test.positiveRanks() - middle))
            .count();

    assertThat(test.p()).isCloseTo((double) extreme / (1 << ranks.length), within(1e-12));
  }

  @Property(seed = "12", tries = 100)
  void anovaOfTwoPeriodsIsThePairedTTest(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int count) {
    Random random = new Random(seed);
    double[] before = random.doubles(count, 1000, 4000).toArray();
    double[] after =
        Arrays.stream(before).map(value -> value + 50 + 100 * random.nextGaussian()).toArray();
    double[][] table =
        IntStream.range(0, count)
            .mapToObj(i -> new double[] {before[i], after[i]})
            .toArray(double[][]::new);
    Descriptives change = PairedValues.of(after, before).agreement().orElseThrow().difference();

    assertThat(Anova.of(table, 2).orElseThrow().period().f())
        .isCloseTo(Math.pow(change.mean() / change.se().orElseThrow(), 2), withinPercentage(1e-5));
  }

  @Property(seed = "13", tries = 300)
  void anySmallTableGivesFiniteFiguresOrNone(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int count) {
    Random random = new Random(seed);
    Agreement agreement =
        PairedValues.of(
                random.ints(count, 0, 4).asDoubleStream().toArray(),
                random.ints(count, 0, 4).asDoubleStream().toArray())
            .agreement()
            .orElseThrow();
    double[][] table =
        Stream.generate(
                () ->
                    random
                        .ints(4, 0, 5)
                        .mapToDouble(value -> value < 2 ? Double.NaN : value)
                        .toArray())
            .limit(count)
            .toArray(double[][]::new);

    assertThat(agreement.toString()).doesNotContain("NaN", "Infinity");
    assertThat(Anova.of(table, 4).toString()).doesNotContain("NaN", "Infinity");
  }
}
