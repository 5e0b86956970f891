package org.limen.method.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limen.fit.ArrayMath;
import org.limen.method.Finding;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.result.Threshold;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

class SlopeOneProperties {
  private static final double[] TIMES =
      IntStream.rangeClosed(0, 60).mapToDouble(row -> 10 * row).toArray();

  @Property(seed = "1", tries = 40)
  void aSharpBendIsFoundWhereItIs(
      @ForAll @IntRange(min = 15, max = 50) int row, @ForAll boolean alongTheLine) {
    double bend = 800 + 40 * row;
    double lower = alongTheLine ? 1 : 0.9;
    Finding finding = find(vo2 -> 700 + lower * (vo2 - 800) + 0.4 * Math.max(vo2 - bend, 0));

    assertThat(vo2(finding)).isCloseTo(bend, within(1e-6));
    assertThat(finding.details().number("intercept_ml_min"))
        .hasValueCloseTo(-100 + (lower - 1) * (bend - 800), within(10.0));
  }

  @Property(seed = "2", tries = 10)
  void noisyPointsAlongTheLineAreFollowedToWhereTheyLeaveIt(@ForAll long seed) {
    Random random = new Random(seed);
    double[] errors = new double[21];
    Arrays.setAll(
        errors,
        trial ->
            find(vo2 -> vo2 - 100 + 0.4 * Math.max(vo2 - 2200, 0) + 20 * random.nextGaussian())
                        .vt1()
                    instanceof Threshold.Found found
                ? Math.abs(found.value(Channel.VO2) - 2200)
                : 1e4);

    assertThat(ArrayMath.median(errors)).isLessThan(300);
  }

  @Test
  void aDipInTheFirstMinuteIsPassedOver() {
    assertThat(vo2(find(vo2 -> 0.9 * vo2 + 0.4 * Math.max(vo2 - 2000, 0) - (vo2 < 1000 ? 400 : 0))))
        .isCloseTo(2000, within(1e-6));
  }

  @Test
  void oneLowPointDoesNotCarryTheLine() {
    assertThat(
            vo2(find(vo2 -> 0.9 * vo2 + 0.4 * Math.max(vo2 - 2000, 0) - (vo2 == 1400 ? 300 : 0))))
        .isCloseTo(2000, within(1e-6));
  }

  @Test
  void aDipAfterVt2IsPassedOver() {
    Rows rows =
        rows(
            vo2 ->
                0.9 * vo2 + 0.4 * Math.max(vo2 - 1800, 0) - (vo2 > 2900 && vo2 < 3000 ? 450 : 0));
    double[] ve =
        Arrays.stream(rows.column(Channel.VCO2))
            .map(vco2 -> 0.027 * vco2 + 0.03 * Math.max(vco2 - 2400, 0))
            .toArray();

    assertThat(vo2(find(rows.with(Channel.VE, ve)))).isCloseTo(1800, within(1e-6));
  }

  @Test
  void aMinimumAtEitherEndGivesNoThreshold() {
    assertThat(find(vo2 -> 1.1 * vo2 + 0.4 * Math.max(vo2 - 2000, 0)).vt1())
        .isInstanceOf(Threshold.Indeterminate.class);
    assertThat(find(vo2 -> 0.7 * vo2 + 0.2 * Math.max(vo2 - 2000, 0)).vt1())
        .isInstanceOf(Threshold.NotReached.class);
  }

  private static Rows rows(DoubleUnaryOperator vco2) {
    double[] vo2 = Arrays.stream(TIMES).map(time -> 800 + 4 * time).toArray();
    return Rows.at(TIMES)
        .with(Channel.VO2, vo2)
        .with(Channel.VCO2, Arrays.stream(vo2).map(vco2).toArray());
  }

  private static Finding find(DoubleUnaryOperator vco2) {
    return find(rows(vco2));
  }

  private static Finding find(Rows rows) {
    return new SlopeOne()
        .find(
            PreparedTest.of(
                Recording.of(rows), Settings.withDefaults().withPreparation(Preparation.AS_IS)));
  }

  private static double vo2(Finding finding) {
    return ((Threshold.Found) finding.vt1()).value(Channel.VO2);
  }
}
