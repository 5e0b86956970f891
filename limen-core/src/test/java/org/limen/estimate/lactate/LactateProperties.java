package org.limen.estimate.lactate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.method.blood.StepTests.analyse;
import static org.limen.method.blood.StepTests.steps;
import static org.limen.method.blood.StepTests.table;
import static org.limen.method.blood.StepTests.value;
import static org.limen.method.blood.StepTests.watts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.limen.analysis.Analysis;
import org.limen.estimate.Estimate;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

class LactateProperties {
  @Property(seed = "1", tries = 300)
  void anyTableGivesOrderedThresholdsInsideItsStages(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(11);
    double noise = Math.pow(random.nextDouble(), 3);
    double[] watts = new double[count];
    double[] lactate = new double[count];
    for (int i = 0; i < count; i++) {
      watts[i] = random.nextInt(25) == 0 ? 25 * random.nextInt(12) : 50 + 25 * i;
      lactate[i] =
          random.nextInt(15) == 0
              ? Double.NaN
              : Math.max(
                  0, 0.8 + 0.1 * Math.exp(4.5 * i / count) + 3 * noise * random.nextGaussian());
    }

    Analysis analysis = analyse(table(watts, lactate));

    assertThat(Estimate.isInOrder(analysis.vt1(), analysis.vt2(), Channel.POWER)).isTrue();
    for (ThresholdPair pair :
        Stream.<ThresholdPair>concat(Stream.of(analysis), analysis.methods().stream()).toList()) {
      for (ThresholdKind kind : ThresholdKind.values()) {
        if (pair.threshold(kind) instanceof Threshold.Found found) {
          assertThat(found.values().values()).allMatch(Double::isFinite);
          assertThat(watts(found)).isBetween(ArrayMath.min(watts), ArrayMath.max(watts));
          found
              .intervals()
              .forEach(
                  (channel, range) -> assertThat(range.contains(found.value(channel))).isTrue());
        }
      }
    }
  }

  @Property(seed = "2", tries = 50)
  void theUnitOfTheLoadChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Rows cycling =
        steps(
            IntStream.range(0, 7)
                .mapToDouble(
                    i -> (1 + 0.05 * Math.exp(0.85 * i)) * (1 + 0.03 * random.nextGaussian()))
                .toArray());
    Rows running =
        cycling
            .without(Channel.POWER)
            .with(
                Channel.SPEED,
                Arrays.stream(cycling.column(Channel.POWER)).map(load -> load / 12.5).toArray());

    for (String id :
        List.of(
            "lactate-fixed",
            "lactate-dmax",
            "lactate-mod-dmax",
            "lactate-exp-dmax",
            "lactate-dickhuth")) {
      assertThat(12.5 * value(analyse(running).method(id).orElseThrow().vt2(), Channel.SPEED))
          .isCloseTo(watts(analyse(cycling).method(id).orElseThrow().vt2()), within(0.01));
    }
  }
}
