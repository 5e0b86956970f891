package org.limen.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.ThresholdKind;
import org.limen.result.Reviewed;
import org.limen.result.Zone;
import org.limen.simulate.Fitness;
import org.limen.simulate.Protocol;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;

class TrainingZonesTest {
  private static final SimulatedTest RAMP = Simulator.withDefaults().simulate();

  private static FinalResult result(Recording recording) {
    return Analyzer.withDefaults().analyze(recording).finalResult();
  }

  private static List<Double> upperLimits(FinalResult result, ZoneCount count, Channel channel) {
    return TrainingZones.of(result, count).stream()
        .map(zone -> zone.to().get(channel))
        .filter(Objects::nonNull)
        .toList();
  }

  private static double index(FinalResult result, String key) {
    return result.summary().index(key).orElseThrow().value();
  }

  @Test
  void aRampsZonesEndAtTheShiftedPowerAndTheThresholdsHeartRate() {
    FinalResult result = result(RAMP.recording());
    assertThat(upperLimits(result, ZoneCount.THREE, Channel.POWER))
        .containsExactly(
            index(result, "vt1_shifted_power_w"), index(result, "vt2_shifted_power_w"));
    assertThat(upperLimits(result, ZoneCount.THREE, Channel.HR))
        .containsExactly(
            result.valuesAt(ThresholdKind.VT1).get(Channel.HR),
            result.valuesAt(ThresholdKind.VT2).get(Channel.HR));
    assertThat(result.summary().zones().get(0).to().get(Channel.POWER))
        .isGreaterThan(index(result, "vt1_shifted_power_w") + 10);
  }

  @Test
  void fiveZonesPartTheFirstTwoOfTheThree() {
    FinalResult result = result(RAMP.recording());
    List<Double> three = upperLimits(result, ZoneCount.THREE, Channel.HR);
    assertThat(upperLimits(result, ZoneCount.FIVE, Channel.HR))
        .containsExactly(
            0.9 * three.get(0), three.get(0), (three.get(0) + three.get(1)) / 2, three.get(1));
    assertThat(upperLimits(result, ZoneCount.FIVE, Channel.POWER).get(0))
        .isEqualTo(0.8 * index(result, "vt1_shifted_power_w"));
  }

  @Test
  void withoutVt2OnlyTheZonesBelowVt1AreGiven() {
    FinalResult result =
        result(
            Simulator.withDefaults()
                .withFitness(new Fitness(2400, 0.65, Fitness.NOT_REACHED))
                .simulate()
                .recording());
    assertThat(TrainingZones.of(result, ZoneCount.THREE))
        .extracting(Zone::number)
        .containsExactly(1);
    assertThat(TrainingZones.of(result, ZoneCount.FIVE))
        .extracting(Zone::number)
        .containsExactly(1, 2);
  }

  @Test
  void aRampWithoutGasExchangeIsShiftedByFortySeconds() {
    Rows rows = RAMP.recording().rows();
    Analysis strap =
        Analyzer.withDefaults()
            .analyze(
                Recording.of(
                    Rows.at(rows.times())
                        .with(Channel.HR, rows.column(Channel.HR))
                        .with(Channel.POWER, rows.column(Channel.POWER))));
    Reviewed reading =
        new Reviewed(
            "Reader A", strap.at(640), strap.at(860), "", "2026-01-02T03:04:05Z", false, false);
    FinalResult result =
        strap.withFinalReading(reading, strap.recording(), strap.settings()).finalResult();
    assertThat(upperLimits(result, ZoneCount.THREE, Channel.POWER).get(0))
        .isCloseTo(rows.signal(Channel.POWER).interpolate(600), within(2.0));
  }

  @Test
  void stepsOfAMinuteAreShiftedAndLongerOnesAreNot() {
    Rows rows = RAMP.recording().rows();
    double[] byMinute =
        Arrays.stream(rows.times())
            .map(
                time ->
                    rows.signal(Channel.POWER)
                        .interpolate(
                            time < 300 || time >= 1020 ? time : 60 * Math.floor(time / 60) + 30))
            .toArray();
    assertThat(TrainingZones.isShifted(result(Recording.of(rows.with(Channel.POWER, byMinute)))))
        .isTrue();
    assertThat(
            TrainingZones.isShifted(
                result(
                    Simulator.withDefaults().withProtocol(Protocol.STEPS).simulate().recording())))
        .isFalse();
  }

  @Test
  void aStuckHeartRatePartsNoZones() {
    Rows rows = RAMP.recording().rows();
    FinalResult result =
        result(
            Recording.of(
                rows.with(Channel.HR, Arrays.stream(rows.times()).map(time -> 120).toArray())));
    assertThat(TrainingZones.of(result, ZoneCount.THREE))
        .hasSize(3)
        .allSatisfy(zone -> assertThat(zone.to()).doesNotContainKey(Channel.HR));
  }
}
