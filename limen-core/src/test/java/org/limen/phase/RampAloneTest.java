package org.limen.phase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.settings.Settings;
import org.limen.simulate.Fitness;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;

/** People clip the warm-up and the recovery from a file by hand, as get_GET asks them to. */
class RampAloneTest {
  /** Not every one can: a first VO2 that lingers at a resting level looks like a rest. */
  @Test
  void nearlyEveryFileOfTheRampAloneKeepsItsFirstRow() {
    assertThat(IntStream.range(0, 60).filter(RampAloneTest::losesItsStart).count())
        .isLessThanOrEqualTo(2);
  }

  private static boolean losesItsStart(int seed) {
    SimulatedTest test =
        Simulator.withDefaults()
            .withSeed(seed)
            .withFitness(new Fitness(1500 + 60 * seed, 0.6, 0.85))
            .simulate();
    Span ramp = test.phases().incremental().orElseThrow();
    Rows means = TimeAverages.over(test.recording().rows().within(ramp), 10, ramp.start());
    Rows clipped =
        Rows.at(means.times())
            .with(Channel.VO2, means.column(Channel.VO2))
            .with(Channel.VCO2, means.column(Channel.VCO2));
    return PreparedTest.of(Recording.of(clipped), Settings.withDefaults()).span().start()
        > clipped.time(0);
  }
}
