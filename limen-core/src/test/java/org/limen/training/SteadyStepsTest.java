package org.limen.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.simulate.Protocol;
import org.limen.simulate.Simulator;
import org.limen.text.Text;

class SteadyStepsTest {
  // The worked example of the reference page, from the equations of Jeukendrup and Wallis.
  private static final double[] WATTS = {60, 95, 130, 165, 200, 235};
  private static final double[] VO2 = {1100, 1450, 1800, 2150, 2500, 2850};
  private static final double[] VCO2 = {900, 1190, 1510, 1870, 2330, 2880};

  /** Each step's gases are right only in its last minute. */
  private static Rows steps(int seconds, int spacing, DoubleSupplier loadNoise) {
    double[] times =
        IntStream.rangeClosed(1, WATTS.length * seconds / spacing)
            .mapToDouble(row -> row * spacing)
            .toArray();
    BiFunction<double[], Double, double[]> column =
        (values, early) ->
            Arrays.stream(times)
                .map(
                    time ->
                        values[(int) (time - 1) / seconds]
                            * ((time - 1) % seconds < seconds - 70 ? early : 1))
                .toArray();
    return Rows.at(times)
        .with(
            Channel.POWER,
            Arrays.stream(column.apply(WATTS, 1.0))
                .map(watts -> watts * (1 + loadNoise.getAsDouble()))
                .toArray())
        .with(Channel.VO2, column.apply(VO2, 0.95))
        .with(Channel.VCO2, column.apply(VCO2, 0.9));
  }

  private static List<SteadyStep> found(Rows rows) {
    return SteadySteps.in(
        PreparedTest.of(
            Recording.of(rows), Settings.withDefaults().withPreparation(Preparation.AS_IS)));
  }

  private static SteadyStep step(double vo2, double vco2, Channel load, double value) {
    return new SteadyStep(
        new Span(0, 180), Map.of(Channel.VO2, vo2, Channel.VCO2, vco2, load, value));
  }

  private static List<SteadyStep> simulated(Protocol protocol) {
    return SteadySteps.in(
        PreparedTest.of(
            Simulator.withDefaults()
                .withProtocol(protocol)
                .withDuration(1200)
                .simulate()
                .recording(),
            Settings.withDefaults()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 30})
  void theWorkedExampleHasItsFatmaxOnTheThirdStep(int spacing) {
    List<SteadyStep> steps = found(steps(180, spacing, () -> 0));
    assertThat(steps)
        .extracting(step -> step.fuel().map(fuel -> Text.fixed(fuel.fat(), 3)).orElse("none"))
        .containsExactly("0.334", "0.434", "0.482", "0.463", "0.274", "none");
    Fatmax.Found fatmax = (Fatmax.Found) Fatmax.of(steps);
    assertThat(fatmax.step().value(Channel.POWER)).isEqualTo(130);
    assertThat(fatmax.zone().get(Channel.POWER).low()).isCloseTo(95.5, within(0.1));
    assertThat(fatmax.zone().get(Channel.POWER).high()).isCloseTo(170.4, within(0.1));
  }

  @Test
  void oneStepGivesThePublishedFuelEnergyAndEfficiency() {
    SteadyStep step = step(2000, 1700, Channel.POWER, 140);
    assertThat(step.fuel().orElseThrow().fat()).isCloseTo(0.4983, within(1e-4));
    assertThat(step.fuel().orElseThrow().carbohydrate()).isCloseTo(1.2330, within(1e-4));
    assertThat(step.energy()).isCloseTo(9.762, within(1e-3));
    assertThat(step.grossEfficiency()).hasValueCloseTo(20.57, within(0.01));
    assertThat(step(2800, 2500, Channel.SPEED, 12).economy(OptionalDouble.of(70)))
        .hasValueCloseTo(200.0, within(1e-9));
  }

  @Test
  void aStepAboveAnRerOfOneHasEnergyButNoSplitAndNoEfficiency() {
    SteadyStep step = step(3000, 3150, Channel.POWER, 250);
    assertThat(step.energy()).isCloseTo(15.307, within(1e-3));
    assertThat(step.fuel()).isEmpty();
    assertThat(step.grossEfficiency()).isEmpty();
  }

  @Test
  void aMaximumAtAnEndIsNoFatmax() {
    List<SteadyStep> steps = found(steps(180, 5, () -> 0));
    assertThat(Fatmax.of(steps.subList(2, 6))).isEqualTo(Fatmax.Absent.AT_FIRST_STEP);
    assertThat(Fatmax.of(steps.subList(0, 3))).isEqualTo(Fatmax.Absent.AT_LAST_STEP);
    assertThat(Fatmax.of(List.of())).isEqualTo(Fatmax.Absent.NOT_MEASURED);
  }

  @Test
  void shortStepsAndRampsHaveNone() {
    assertThat(found(steps(120, 5, () -> 0))).isEmpty();
    assertThat(simulated(Protocol.RAMP)).isEmpty();
    assertThat(simulated(Protocol.BOUTS_THEN_RAMP)).isEmpty();
  }

  @Test
  void pausesForBloodAreNoPartOfAStep() {
    assertThat(simulated(Protocol.STEPS_WITH_PAUSES))
        .hasSize(5)
        .allSatisfy(step -> assertThat(step.span().duration()).isBetween(230.0, 250.0));
  }

  @Test
  void aTableWithARowForEachStageNeedsItsOwnClock() {
    Rows table =
        Rows.at(180, 360, 540, 720, 900, 1080)
            .with(Channel.POWER, WATTS)
            .with(Channel.VO2, VO2)
            .with(Channel.VCO2, VCO2)
            .with(Channel.LACTATE, new double[] {1, 1, 1.2, 1.9, 3.4, 6.5});
    assertThat(found(table))
        .extracting(step -> step.value(Channel.VO2))
        .containsExactly(1100.0, 1450.0, 1800.0, 2150.0, 2500.0, 2850.0);
    assertThat(
            SteadySteps.in(
                PreparedTest.of(
                    Recording.builder(table).withoutClock().build(), Settings.withDefaults())))
        .isEmpty();
  }

  @Test
  void aTreadmillThatRaisesOnlyItsSlopeHasStepsToo() {
    Rows cycle = steps(180, 5, () -> 0);
    Rows treadmill =
        cycle
            .without(Channel.POWER)
            .with(Channel.SPEED, Arrays.stream(cycle.times()).map(time -> 5.5).toArray())
            .with(
                Channel.GRADE,
                Arrays.stream(cycle.column(Channel.POWER))
                    .map(watts -> (watts - 60) / 14)
                    .toArray());
    assertThat(found(treadmill))
        .extracting(step -> step.value(Channel.GRADE))
        .containsExactly(0.0, 2.5, 5.0, 7.5, 10.0, 12.5);
  }

  @Property(seed = "16", tries = 60)
  void aMeasuredLoadWithNoiseGivesTheSameSteps(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int spacing) {
    Random random = new Random(seed);
    List<SteadyStep> steps = found(steps(180, spacing, () -> 0.02 * random.nextGaussian()));
    assertThat(steps.stream().mapToDouble(step -> step.value(Channel.POWER)).toArray())
        .containsExactly(WATTS, within(5.0));
  }
}
