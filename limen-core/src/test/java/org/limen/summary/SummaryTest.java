package org.limen.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limen.method.Finding;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.result.Effort;
import org.limen.result.Index;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.simulate.Fitness;
import org.limen.simulate.Protocol;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;

class SummaryTest {
  private final SimulatedTest simulated = Simulator.withDefaults().withNoise(0).simulate();
  private final PreparedTest test = PreparedTest.of(simulated.recording(), Settings.withDefaults());
  private final Summary summary = Summaries.of(test, simulated);

  @Test
  void restAndPeakAreTheSimulatedOnes() {
    assertThat(summary.rest().get(Channel.VO2))
        .isCloseTo(simulated.course().value(Channel.VO2, 0), withinPercentage(2));
    assertThat(summary.peak().get(Channel.VO2))
        .isCloseTo(Fitness.USUAL.peakVo2(), withinPercentage(1));
  }

  @Test
  void theShiftedPowerHoldsTheThresholdsVo2() {
    // At the end of the warm-up VO2 is steady, which fixes the line of steady VO2 against power.
    double steadyVo2 = simulated.course().value(Channel.VO2, 299);
    double steadyPower = simulated.course().value(Channel.POWER, 299);
    double gain = index("vo2_per_watt_ml_min");
    double expected =
        steadyPower + (((Threshold.Found) simulated.vt1()).value(Channel.VO2) - steadyVo2) / gain;
    assertThat(gain).isBetween(9.4, 10.8);
    assertThat(index("mean_response_time_s")).isBetween(25.0, 46.0);
    assertThat(index("vt1_shifted_power_w")).isCloseTo(expected, within(3.0));
  }

  @Test
  void stepsGetNoShiftedPower() {
    SimulatedTest steps = Simulator.withDefaults().withProtocol(Protocol.STEPS).simulate();
    Summary other =
        Summaries.of(PreparedTest.of(steps.recording(), Settings.withDefaults()), steps);
    assertThat(other.indices())
        .extracting(Index::key)
        .contains("vo2_per_watt_ml_min")
        .doesNotContain("vt1_shifted_power_w");
  }

  @Test
  void slopesAreThoseOfConstructedLines() {
    double[] times = IntStream.range(0, 60).mapToDouble(row -> 10 * row).toArray();
    double[] ve = Arrays.stream(times).map(time -> 20 + time / 10).toArray();
    Rows rows =
        Rows.at(times)
            .with(Channel.VE, ve)
            .with(
                Channel.VO2,
                Arrays.stream(ve).map(value -> 3000 * Math.log10(value) - 3000).toArray())
            .with(Channel.VCO2, Arrays.stream(ve).map(value -> 1000 * (value - 2) / 28).toArray());
    PreparedTest lines =
        PreparedTest.of(
            Recording.of(rows), Settings.withDefaults().withPreparation(Preparation.AS_IS));
    Map<String, Double> indices =
        Summaries.of(lines, Finding.indeterminate("None.")).indices().stream()
            .collect(Collectors.toMap(Index::key, Index::value));
    assertThat(indices.get("oues_ml_min")).isCloseTo(3000, within(1e-6));
    assertThat(indices.get("ve_vco2_slope")).isCloseTo(28, within(1e-6));
    assertThat(indices.get("ve_vco2_nadir")).isCloseTo(28 * 78.0 / 76, within(1e-6));
  }

  @Test
  void theZonesMeetAtTheThresholds() {
    double first = ((Threshold.Found) simulated.vt1()).value(Channel.HR);
    assertThat(summary.zones().get(0).to())
        .containsEntry(Channel.HR, first)
        .containsOnlyKeys(Channel.HR, Channel.POWER);
    assertThat(summary.zones().get(1).from()).containsEntry(Channel.HR, first);
    assertThat(summary.zones().get(2).to().get(Channel.HR))
        .isEqualTo(summary.peak().get(Channel.HR));
  }

  @Test
  void aTestThatEndsBelowVt1MissesTheRerCriterion() {
    SimulatedTest easy = Simulator.withDefaults().withFitness(new Fitness(2000, 2, 2)).simulate();
    Effort effort =
        Summaries.of(PreparedTest.of(easy.recording(), Settings.withDefaults()), easy)
            .effort()
            .orElseThrow();
    assertThat(effort.criteria().get(2).met()).isFalse();
    assertThat(summary.effort().orElseThrow().criteria().get(2).met()).isTrue();
  }

  private double index(String key) {
    return summary.indices().stream()
        .filter(index -> index.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
