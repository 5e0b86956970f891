package org.limen.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values come from Shrout and Fleiss 1979, Table 3, and from NumPy and SciPy. */
class PeriodComparisonTest {
  private static final double NONE = Double.NaN;

  @Test
  void analysesACompleteTable() {
    Anova anova =
        compare(9, 2, 5, 8, 6, 1, 3, 2, 8, 4, 6, 8, 7, 1, 2, 6, 10, 5, 6, 9, 6, 2, 4, 7)
            .anova()
            .orElseThrow();
    assertThat(anova.period().f()).isCloseTo(31.87, within(0.01));
    assertThat(anova.subject().f()).isCloseTo(11.03, within(0.01));
    assertThat(List.of(anova.period().freedom(), anova.subject().freedom(), anova.errorFreedom()))
        .containsExactly(3, 5, 15);
  }

  @Test
  void fitsTheValuesThatExist() {
    PeriodComparison comparison =
        compare(9, 2, 5, 8, 6, 1, 3, NONE, 8, 4, 6, 8, 7, NONE, 2, 6, 10, 5, 6, 9, NONE, 2, 4, 7);
    Anova anova = comparison.anova().orElseThrow();
    assertThat(anova.period().f()).isCloseTo(77.711934, within(1e-5));
    assertThat(anova.period().p()).isCloseTo(3.9499556e-8, withinPercentage(0.001));
    assertThat(anova.subject().f()).isCloseTo(17.412346, within(1e-5));
    assertThat(anova.errorFreedom()).isEqualTo(12);

    PeriodComparison.Period second = comparison.periods().get(1);
    assertThat(second.missing()).isEqualTo(1);
    assertThat(second.values().orElseThrow().p10()).isCloseTo(1.4, within(1e-12));
    assertThat(second.againstControl().orElseThrow().pairs()).isEqualTo(4);
    assertThat(second.againstControl().orElseThrow().p()).isEqualTo(0.125);
    assertThat(comparison.periods().get(0).againstControl()).isEmpty();
  }

  @Test
  void hasNoAnovaWithoutResiduals() {
    assertThat(compare(1, 2, 3, 4).anova()).isEmpty();
    assertThat(compare(0.1, 0.2, 0.3, 0.4, 1.1, 1.2, 1.3, 1.4).anova()).isEmpty();
    assertThat(compare(1, NONE, NONE, NONE, NONE, 2, NONE, NONE).anova()).isEmpty();
  }

  @Test
  void differencesTieAsTheyWereTyped() {
    SignedRank test =
        SignedRank.of(PairedValues.of(new double[] {0.3, 0.1, 5}, new double[] {0.2, 0.2, 5}))
            .orElseThrow();
    assertThat(test.positiveRanks()).isEqualTo(1.5);
    assertThat(test.zeros()).isEqualTo(1);
    assertThat(SignedRank.of(PairedValues.of(new double[] {1}, new double[] {1})).orElseThrow().p())
        .isEqualTo(1);
  }

  @Test
  void approximatesLargeSamplesWithTiesAndZeros() {
    double[] changes = IntStream.range(0, 60).mapToDouble(k -> k * 37 % 23 - 9).toArray();
    SignedRank test = SignedRank.of(PairedValues.of(changes, new double[60])).orElseThrow();
    assertThat(test.exact()).isFalse();
    assertThat(test.p()).isCloseTo(0.04393668, within(1e-7));
  }

  private static PeriodComparison compare(double... values) {
    return Visits.of(
            IntStream.range(0, values.length).mapToObj(i -> "s" + i / 4).toList(),
            IntStream.range(0, values.length).mapToObj(i -> "p" + i % 4).toList())
        .compare(values, "p0");
  }
}
