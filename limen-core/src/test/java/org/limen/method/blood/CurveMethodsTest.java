package org.limen.method.blood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.method.blood.StepTests.analyse;
import static org.limen.method.blood.StepTests.numbers;
import static org.limen.method.blood.StepTests.steps;
import static org.limen.method.blood.StepTests.table;
import static org.limen.method.blood.StepTests.value;
import static org.limen.method.blood.StepTests.watts;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.analysis.Analysis;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.result.Basis;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.settings.Settings;

/** The samples lie on curves whose thresholds can be solved by hand. */
class CurveMethodsTest {
  private static final double[] WATTS = {100, 140, 180, 220, 260, 300};

  /** 1 + ((x − 100) / 100)³: 1.00, 1.06, 1.51, 2.73, 5.10 and 9.00. */
  private static final Rows CUBIC =
      table(WATTS, Arrays.stream(WATTS).map(x -> 1 + Math.pow(x / 100 - 1, 3)).toArray())
          .with(Channel.HR, 110, 125, 140, 160, 170, 180);

  private static MethodResult run(String id, Rows rows) {
    return analyse(rows).method(id).orElseThrow();
  }

  @Test
  void fixedLevelsSolveTheCubicAndInterpolateTheHeartRate() {
    MethodResult result = run("lactate-fixed", CUBIC);

    assertThat(watts(result.vt1())).isCloseTo(200, within(1e-6));
    assertThat(value(result.vt1(), Channel.HR)).isCloseTo(150, within(1e-6));
    assertThat(watts(result.vt2())).isCloseTo(100 + 100 * Math.cbrt(3), within(1e-6));
    assertThat(result.details().number("r_squared").orElseThrow()).isCloseTo(1, within(1e-9));
  }

  @Test
  void theBaselineIsTheRestingSampleOrElseTheFirstStage() {
    Rows rested =
        table(numbers(0, 100, 140, 180, 220, 260, 300), 0.716, 1, 1.064, 1.512, 2.728, 5.096, 9);

    assertThat(watts(run("lactate-baseline", CUBIC).vt1()))
        .isCloseTo(100 + 100 * Math.cbrt(0.5), within(1e-6));
    assertThat(run("lactate-baseline", CUBIC).details().asMap())
        .containsEntry("baseline", "first_stage");
    assertThat(watts(run("lactate-baseline", rested).vt1())).isCloseTo(160, within(1e-6));
    assertThat(run("lactate-baseline", rested).details().asMap()).containsEntry("baseline", "rest");
  }

  @Test
  void dmaxIsWhereTheCubicIsParallelToItsChord() {
    assertThat(watts(run("lactate-dmax", CUBIC).vt2()))
        .isCloseTo(100 + 100 * Math.sqrt(4.0 / 3), within(1e-6));
    assertThat(watts(run("lactate-mod-dmax", CUBIC).vt2()))
        .isCloseTo(100 + 100 * Math.sqrt((9 - 1.064) / 1.6 / 3), within(1e-6));
  }

  @Test
  void aRiseOfExactlyFourTenthsDoesNotStartTheModifiedChord() {
    assertThat(
            run("lactate-mod-dmax", steps(1.2, 1.6, 1.9, 2.9, 4.5, 7))
                .details()
                .number("chord_from_power_w"))
        .hasValue(150);
  }

  @Test
  void exponentialDmaxRecoversItsCurve() {
    MethodResult result =
        run(
            "lactate-exp-dmax",
            table(WATTS, Arrays.stream(WATTS).map(x -> 0.8 + 0.02 * Math.exp(0.02 * x)).toArray()));

    assertThat(result.details().number("b").orElseThrow()).isCloseTo(0.02, within(1e-6));
    assertThat(watts(result.vt2()))
        .isCloseTo(Math.log((Math.exp(6) - Math.exp(2)) / 4) / 0.02, within(1e-3));
  }

  @Test
  void dickhuthStartsWhereALineFromZeroTouchesTheCurve() {
    // 1 + (u − 1)³ = 3u (u − 1)² has its root at u = 1.5.
    MethodResult result = run("lactate-dickhuth", CUBIC);

    assertThat(watts(result.vt1())).isCloseTo(150, within(1e-3));
    assertThat(watts(result.vt2())).isCloseTo(100 + 100 * Math.cbrt(1.625), within(1e-3));
  }

  @Test
  void fourStagesAreJoinedByStraightLinesAndGetNoFittedMethod() {
    Rows four = steps(1, 1.5, 3, 5);

    assertThat(watts(run("lactate-fixed", four).vt2())).isCloseTo(162.5, within(1e-6));
    assertThat(run("lactate-fixed", four).details().asMap())
        .containsEntry("curve", "straight_lines");
    assertThat(
            Stream.of("lactate-dmax", "lactate-mod-dmax", "lactate-exp-dmax", "lactate-dickhuth")
                .map(id -> run(id, four).vt2()))
        .containsOnly(
            new Threshold.Indeterminate("A fitted curve needs 5 stages, and this test has 4."));
  }

  @Test
  void noMethodReachesPastTheStagesOrFindsABendInAFlatOrStraightCurve() {
    MethodResult high = run("lactate-fixed", steps(2.5, 2.5, 2.7, 3, 3.6));

    assertThat(high.vt1()).isInstanceOf(Threshold.Indeterminate.class);
    assertThat(high.vt2()).isInstanceOf(Threshold.NotReached.class);
    assertThat(run("lactate-dmax", steps(1, 1, 1.1, 1.2, 1.5)).vt2())
        .isInstanceOf(Threshold.NotReached.class);
    assertThat(
            Stream.of("lactate-dmax", "lactate-exp-dmax")
                .map(id -> run(id, steps(1, 2, 3, 4, 5, 6)).vt2()))
        .allMatch(Threshold.Indeterminate.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(ints = {-10, 0, 15})
  void inARecordingOverTimeASampleBelongsToTheStageThatJustEnded(int delay) {
    double[] times = IntStream.rangeClosed(1, 6 * 180 + 60).asDoubleStream().toArray();
    double[] power =
        Arrays.stream(times)
            .map(time -> time > 6 * 180 ? 0 : WATTS[(int) (time - 1) / 180])
            .toArray();
    double[] lactate = new double[times.length];
    Arrays.fill(lactate, Double.NaN);
    for (int stage = 0; stage < 6; stage++) {
      lactate[180 * stage + 179 + delay] = CUBIC.value(Channel.LACTATE, stage);
    }
    Analysis analysis =
        analyse(
            Rows.at(times)
                .with(Channel.POWER, power)
                .with(Channel.LACTATE, lactate)
                .with(Channel.HR, Arrays.stream(power).map(load -> 80 + load / 3).toArray()),
            Settings.withDefaults().withStart(1).withEnd(6 * 180));
    Threshold second = analysis.method("lactate-fixed").orElseThrow().vt2();

    assertThat(analysis.basis()).isEqualTo(Basis.LACTATE);
    assertThat(analysis.summary().peak()).containsEntry(Channel.LACTATE, 9.0);
    assertThat(watts(second)).isCloseTo(100 + 100 * Math.cbrt(3), within(1e-6));
    assertThat(value(second, Channel.HR)).isCloseTo(80 + watts(second) / 3, within(0.5));
  }
}
