package org.limen.estimate.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.limen.estimate.Estimate;
import org.limen.estimate.gas.features.Probabilities;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.estimate.gas.features.TraceShape;
import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;

class GasEstimatorProperties {
  private static final Settings AS_IS = Settings.withDefaults().withPreparation(Preparation.AS_IS);
  private static final List<Channel> GASES =
      List.of(
          Channel.VO2,
          Channel.VCO2,
          Channel.VE,
          Channel.PETO2,
          Channel.PETCO2,
          Channel.BF,
          Channel.HR);

  private static Rows increments(long seed) {
    SimulatedTest test = Simulator.withDefaults().withSeed(seed).simulate();
    return test.recording().rows().within(test.phases().incremental().orElseThrow());
  }

  private static Estimate estimate(Rows rows) {
    return GasEstimator.estimate(PreparedTest.of(Recording.of(rows), AS_IS), List.of());
  }

  @Property(seed = "41", tries = 15)
  void theClockAndTheSizeOfThePersonDoNotMatter(
      @ForAll long seed,
      @ForAll @IntRange(min = -500, max = 80_000) int shift,
      @ForAll @DoubleRange(min = 0.3, max = 2) double size) {
    Rows rows = increments(seed);
    Rows other = Rows.at(Arrays.stream(rows.times()).map(time -> time + shift).toArray());
    for (Channel channel : GASES) {
      double factor = GASES.indexOf(channel) < 3 ? size : 1;
      other =
          other.with(
              channel, Arrays.stream(rows.column(channel)).map(value -> value * factor).toArray());
    }
    for (ThresholdKind kind : ThresholdKind.values()) {
      double time = ((Threshold.Found) estimate(rows).threshold(kind)).time();
      assertThat(((Threshold.Found) estimate(other).threshold(kind)).time() - shift)
          .isCloseTo(time, within(1.0));
    }
  }

  @Property(seed = "42", tries = 60)
  void noiseNeverHasAThreshold(@ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int size) {
    Random random = new Random(seed);
    Rows rows = Rows.at(random.doubles(size, 0, 700).sorted().toArray());
    for (Channel channel : GASES) {
      rows = rows.with(channel, random.doubles(size, -100, 3000).toArray());
    }
    assertThat(estimate(rows).vt1()).isInstanceOf(Threshold.Indeterminate.class);
  }

  @Property(seed = "43", tries = 80)
  void aDamagedChannelGivesAReasonOrFiniteThresholdsInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Rows rows = increments(seed);
    Channel channel = GASES.get(random.nextInt(GASES.size()));
    double[] values = rows.column(channel);
    int from = 1 + random.nextInt(values.length - 1);
    double[] junk = {Double.NaN, 0, -5, 1e-9, 1e9};
    Arrays.fill(
        values,
        from,
        from + random.nextInt(values.length - from),
        junk[random.nextInt(junk.length)]);
    Estimate estimate = estimate(rows.with(channel, values));
    double previous = rows.time(0);
    for (ThresholdKind kind : ThresholdKind.values()) {
      if (estimate.threshold(kind) instanceof Threshold.Found found) {
        assertThat(found.time()).isBetween(previous, rows.span().end());
        assertThat(found.interval(Channel.VO2).orElseThrow().contains(found.value(Channel.VO2)))
            .isTrue();
        previous = found.time();
      } else {
        assertThat(((Threshold.Absent) estimate.threshold(kind)).reason())
            .endsWith(".")
            .doesNotContain("NaN");
      }
    }
  }

  @Property(seed = "44", tries = 200)
  void theFastLogisticIsClose(@ForAll @DoubleRange(min = -60, max = 60) double logOdds) {
    assertThat(Probabilities.logistic(logOdds))
        .isCloseTo(1 / (1 + Math.exp(-logOdds)), within(0.002));
  }

  @Property(seed = "45", tries = 30)
  void theBendOfAnExactHingeIsOneAtItsBreak(
      @ForAll @IntRange(min = 3, max = 36) int corner,
      @ForAll @DoubleRange(min = -1, max = 1) double slope) {
    double[] axis =
        IntStream.range(0, SampledTraces.MOMENTS).mapToDouble(i -> i * (i + 40) / 3200.0).toArray();
    double[] values =
        Arrays.stream(axis).map(x -> slope * x + 2 * Math.max(0, x - axis[corner])).toArray();
    double[] bend = new TraceShape(values).bend(axis);
    assertThat(bend[corner]).isCloseTo(1, within(0.01)).isEqualTo(ArrayMath.max(bend));
  }
}
