package org.limen.method.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limen.method.Finding;
import org.limen.plot.Series;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.result.Threshold;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

class RerMinutesTest {
  @Test
  void theFirstMinuteThatReachesCountsEvenIfLaterOnesFallBack() {
    PreparedTest test = test(420, 0.85, 0.9, 0.96, 0.9, 0.9, 1.0, 1.1);
    Finding rer = new Rer().find(test);

    assertThat(RerMinutes.of(test).firstReaching()).hasValue(new Span(120, 180));
    assertThat(rer.details().number("first_minute_time_s")).hasValue(150);
    assertThat(((Threshold.Found) rer.vt1()).time()).isGreaterThan(280);
  }

  @Test
  void aHighStartMustFirstFallBelow() {
    assertThat(RerMinutes.of(test(240, 1.05, 0.97, 0.9, 0.96)).threshold()).hasValue(210);
    assertThat(RerMinutes.of(test(180, 1.05, 0.97, 1.0)).threshold()).isEmpty();
  }

  @Test
  void anUnfinishedMinuteCountsFromHalfItsLength() {
    assertThat(RerMinutes.of(test(160, 0.9, 0.9, 1.0)).threshold()).hasValue(140);
    assertThat(RerMinutes.of(test(140, 0.9, 0.9, 1.0)).threshold()).isEmpty();
  }

  @Test
  void isDrawnInSteps() {
    Series steps = RerMinutes.of(test(120, 0.5, 1.0)).steps();

    assertThat(steps.x()).startsWith(0, 60, 60, 120);
    assertThat(steps.y()).startsWith(0.5, 0.5, 1, 1);
  }

  private static PreparedTest test(int seconds, double... minutes) {
    double[] times = IntStream.rangeClosed(0, seconds / 5).mapToDouble(row -> 5 * row).toArray();
    Rows rows =
        Rows.at(times)
            .with(Channel.VO2, Arrays.stream(times).map(time -> 2000).toArray())
            .with(
                Channel.VCO2,
                Arrays.stream(times)
                    .map(time -> 2000 * minutes[Math.min(minutes.length - 1, (int) time / 60)])
                    .toArray());
    return PreparedTest.of(
        Recording.of(rows), Settings.withDefaults().withPreparation(Preparation.AS_IS));
  }
}
