package org.limen.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Expected values come from SciPy, and from Shrout and Fleiss 1979, Table 2, through R's psych. */
class AgreementTest {
  private static final double NONE = Double.NaN;

  @Test
  void givesTheFiguresOfTheCompletePairs() {
    PairedValues pairs =
        PairedValues.of(
            new double[] {10, 12, NONE, 15, 11, 19, 7}, new double[] {11, 12, 9, 13, 13, 16, NONE});
    Agreement agreement = pairs.agreement().orElseThrow();

    assertThat(pairs.missing()).isEqualTo(2);
    assertThat(agreement.count()).isEqualTo(5);
    assertThat(agreement.bias()).isCloseTo(0.4, within(1e-12));
    assertThat(agreement.difference().meanInterval().orElseThrow().low())
        .isCloseTo(-2.1747693, within(1e-6));
    assertThat(agreement.limits().orElseThrow().range().high())
        .isCloseTo(0.4 + 1.96 * 2.0736441, within(1e-6));
    assertThat(agreement.meanAbsoluteError()).isCloseTo(1.6, within(1e-12));
    assertThat(agreement.ratio().orElseThrow().mean()).isCloseTo(1.0193182, within(1e-6));
    assertThat(agreement.correlation().orElseThrow().r()).isCloseTo(0.9160521, within(1e-6));
    assertThat(agreement.correlation().orElseThrow().p()).isCloseTo(0.0288272, within(1e-6));
  }

  @Test
  void countsAnOutlierOutsideTheLimits() {
    double[] method = new double[20];
    method[3] = 50;
    assertThat(
            PairedValues.of(method, new double[20])
                .agreement()
                .orElseThrow()
                .limits()
                .orElseThrow()
                .withinPercent())
        .isEqualTo(95);
  }

  @Test
  void leavesOutWhatTheDataDoNotAllow() {
    Agreement one = PairedValues.of(new double[] {2}, new double[] {0}).agreement().orElseThrow();
    assertThat(one.limits()).isEmpty();
    assertThat(one.ratio()).isEmpty();
    assertThat(one.icc()).isEmpty();
    assertThat(
            PairedValues.of(new double[] {1, 2, 3}, new double[] {0.1, 0.1, 0.1})
                .agreement()
                .orElseThrow()
                .correlation())
        .isEmpty();
    assertThat(PairedValues.of(new double[] {1, NONE}, new double[] {NONE, 1}).agreement())
        .isEmpty();
  }

  @Test
  void aConstantOffsetLiesWithinItsOwnLimits() {
    Agreement agreement =
        PairedValues.of(new double[] {0.2, 0.3, 0.8}, new double[] {0.1, 0.2, 0.7})
            .agreement()
            .orElseThrow();
    assertThat(agreement.limits().orElseThrow().withinPercent()).isEqualTo(100);
    assertThat(agreement.correlation().orElseThrow().p()).isCloseTo(0, within(1e-6));
  }

  @Test
  void subgroupsKeepTheirOwnMissingPairs() {
    Map<String, PairedValues> groups =
        PairedValues.of(new double[] {1, 5, NONE, 9}, new double[] {2, 3, 4, 5})
            .by(List.of("b", "a", "b", ""));
    assertThat(groups.keySet()).containsExactly("b", "a");
    assertThat(groups.get("b").missing()).isEqualTo(1);
    assertThat(groups.get("a").agreement().orElseThrow().bias()).isEqualTo(2);
  }

  @Test
  void panelGivesShroutAndFleissIcc() {
    Icc icc =
        ReaderPanel.of(
                List.of(
                    new double[] {9, 6, 8, 7, 10, 6},
                    new double[] {2, 1, 4, 1, 5, 2},
                    new double[] {5, 3, 6, 2, 6, 4},
                    new double[] {8, 2, 8, 6, 9, 7}))
            .icc()
            .orElseThrow();
    assertThat(icc.value()).isCloseTo(0.29, within(0.001));
    assertThat(icc.interval().orElseThrow().low()).isCloseTo(0.019, within(0.001));
    assertThat(icc.interval().orElseThrow().high()).isCloseTo(0.76, within(0.002));
  }

  @Test
  void panelUsesOnlyTheReadersWhoFoundAThreshold() {
    ReaderPanel panel =
        ReaderPanel.of(
            List.of(
                new double[] {9, 4, NONE},
                new double[] {10, NONE, NONE},
                new double[] {11, NONE, NONE}));
    assertThat(panel.found()).containsExactly(3, 1, 0);
    assertThat(panel.means()).containsExactly(10, 4, NONE);
    assertThat(panel.variations()).containsExactly(0.1, NONE, NONE);
    assertThat(panel.foundByAll()).isEqualTo(1);
  }
}
