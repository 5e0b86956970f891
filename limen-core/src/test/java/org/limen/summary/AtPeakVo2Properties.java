package org.limen.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

class AtPeakVo2Properties {
  @Property(seed = "1", tries = 50)
  void everyChannelIsAveragedOverTheBreathsOfPeakVo2(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 40) double spacing) {
    Random random = new Random(seed);
    double[] times = new double[80];
    for (int row = 1; row < times.length; row++) {
      times[row] = times[row - 1] + spacing * random.nextDouble(0.5, 1.5);
    }
    double[] vo2 = random.doubles(times.length, 1000, 3000).toArray();
    PreparedTest test =
        prepare(
            Rows.at(times)
                .with(Channel.VO2, vo2)
                .with(Channel.VCO2, Arrays.stream(vo2).map(value -> 5000 - value).toArray()));
    double peak = RestAndPeak.peak(Channel.VO2, test.incremental().signal(Channel.VO2));

    assertThat(AtPeakVo2.of(test)).containsEntry(Channel.VO2, peak);
    assertThat(AtPeakVo2.of(test).get(Channel.VCO2)).isCloseTo(5000 - peak, within(1e-6));
  }

  @Test
  void rateTimesVolumeGivesVeAndAChannelThatStoppedEarlierIsAbsent() {
    double none = Double.NaN;
    Rows rows =
        Rows.at(0, 30, 60, 90)
            .with(Channel.VO2, 2000, 2500, 3000, 2900)
            .with(Channel.BF, 25, 30, 40, 60)
            .with(Channel.TIDAL_VOLUME, 2, 3, 2.5, 2)
            .with(Channel.VE, 50, 90, 100, 120)
            .with(Channel.HR, 150, none, none, none);

    assertThat(AtPeakVo2.of(prepare(rows)))
        .isEqualTo(
            Map.of(
                Channel.VO2,
                3000.0,
                Channel.BF,
                40.0,
                Channel.TIDAL_VOLUME,
                2.5,
                Channel.VE,
                100.0));
    assertThat(AtPeakVo2.of(prepare(rows.without(Channel.VO2)))).isEmpty();
  }

  private static PreparedTest prepare(Rows rows) {
    return PreparedTest.of(
        Recording.of(rows), Settings.withDefaults().withPreparation(Preparation.AS_IS));
  }
}
