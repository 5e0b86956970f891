package org.limen.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.simulate.Simulator;

class AnalyzerProperties {
  @Property(seed = "1", tries = 25)
  void theClocksOriginChangesNothing(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -5000, max = 90_000) double shift,
      @ForAll boolean withLoad) {
    Rows simulated = Simulator.withDefaults().withSeed(seed).simulate().recording().rows();
    Rows rows = withLoad ? simulated : simulated.without(Channel.POWER);
    Rows shifted = Rows.at(Arrays.stream(rows.times()).map(time -> time + shift).toArray());
    for (Channel channel : rows.channels()) {
      shifted = shifted.with(channel, rows.column(channel));
    }
    List<Threshold> plain = thresholds(Analyzer.withDefaults().analyze(Recording.of(rows)));
    List<Threshold> moved = thresholds(Analyzer.withDefaults().analyze(Recording.of(shifted)));
    for (int i = 0; i < plain.size(); i++) {
      assertThat(moved.get(i).status()).isEqualTo(plain.get(i).status());
      if (plain.get(i) instanceof Threshold.Found found) {
        Threshold.Found other = (Threshold.Found) moved.get(i);
        assertThat(other.time() - shift).isCloseTo(found.time(), within(0.1));
        assertThat(other.value(Channel.VO2)).isCloseTo(found.value(Channel.VO2), within(0.5));
      }
    }
  }

  @Property(seed = "2", tries = 1500)
  void senselessRowsGiveReasonsAndFiniteNumbersButNoException(@ForAll long seed) {
    Random random = new Random(seed);
    Rows rows = senseless(random);
    Settings settings =
        switch (random.nextInt(4)) {
          case 0 -> Settings.withDefaults();
          case 1 -> Settings.withDefaults().withPreparation(Preparation.AS_IS);
          case 2 ->
              Settings.withDefaults().withStart(random.nextInt(300)).withAveraging(Averaging.NONE);
          default ->
              Settings.withDefaults()
                  .withEnd(random.nextInt(900))
                  .withExclusions(List.of(new Span(0, random.nextInt(900))));
        };
    Analysis analysis = Analyzer.withDefaults().withSettings(settings).analyze(Recording.of(rows));
    for (Threshold threshold : thresholds(analysis)) {
      if (threshold instanceof Threshold.Found found) {
        assertThat(found.time()).isFinite();
        assertThat(found.values().values()).allMatch(Double::isFinite);
        assertThat(found.intervals().values())
            .allMatch(interval -> Double.isFinite(interval.width()));
      } else {
        assertThat(((Threshold.Absent) threshold).reason()).isNotBlank();
      }
    }
  }

  @Test
  void aMethodThatLacksItsSignalSaysWhich() {
    Rows rows = Simulator.withDefaults().simulate().recording().rows().without(Channel.PETO2);
    MethodResult result =
        Analyzer.withDefaults().analyze(Recording.of(rows)).method("end-tidal").orElseThrow();
    assertThat(result.missing()).containsExactly(Channel.PETO2);
    assertThat(result.vt1()).isEqualTo(new Threshold.Indeterminate("Not recorded: PETO2."));
  }

  @Test
  void neitherMarksNorTheChoiceOfMethodsMoveTheEstimate() {
    Recording plain = Simulator.withDefaults().simulate().recording();
    Recording marked =
        plain.toBuilder()
            .mark(ThresholdKind.VT1, new Mark(OptionalDouble.of(400), Map.of()))
            .build();
    Analysis analysis =
        Analyzer.withDefaults()
            .withSettings(Settings.withDefaults().withMethods(List.of("rer")))
            .analyze(marked);
    assertThat(analysis.vt1()).isEqualTo(Analyzer.withDefaults().analyze(plain).vt1());
    assertThat(analysis.marked().get(ThresholdKind.VT1).values())
        .isEqualTo(analysis.at(400).values());
  }

  private static Rows senseless(Random random) {
    double[] times = new double[1 + random.nextInt(random.nextBoolean() ? 12 : 200)];
    double spacing = new double[] {0, 1, 5, 10, 60, 5000}[random.nextInt(6)];
    for (int row = 1; row < times.length; row++) {
      times[row] =
          times[row - 1] + (random.nextInt(10) == 0 ? 0 : 2 * spacing * random.nextDouble());
    }
    Rows rows = Rows.at(times);
    for (Channel channel : Channel.values()) {
      int shape = random.nextInt(7);
      double size =
          channel == Channel.VO2 || channel == Channel.VCO2 || channel == Channel.RR ? 1000 : 80;
      double empty = random.nextInt(3) == 0 ? random.nextDouble() : 0;
      double[] values = new double[times.length];
      for (int row = 0; row < values.length; row++) {
        double value =
            switch (shape) {
              case 0 -> Double.NaN;
              case 1 -> 1;
              case 2 -> random.nextInt(2);
              case 3 -> random.nextGaussian();
              default ->
                  0.5 + 2.0 * row / values.length + 0.05 * (shape - 4) * random.nextGaussian();
            };
        values[row] = random.nextDouble() < empty ? Double.NaN : size * value;
      }
      rows = rows.with(channel, values);
    }
    return rows;
  }

  private static List<Threshold> thresholds(Analysis analysis) {
    return Stream.<ThresholdPair>concat(Stream.of(analysis), analysis.methods().stream())
        .flatMap(pair -> Stream.of(pair.vt1(), pair.vt2()))
        .toList();
  }
}
