package org.limen.method.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limen.method.Finding;
import org.limen.plot.Axis;
import org.limen.plot.Plot;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.result.Threshold;
import org.limen.settings.Settings;

class RrQrsTest {
  @Test
  void theRelationshipMatchesAWorkedCaseWithComplexEigenvalues() {
    double[] x = {.9, .85, .88, .8, .74, .77, .7, .62, .55, .58, .5, .42, .45, .36, .3, .33, .25};
    double[] y = {.2, .3, .1, .25, .4, .2, .75, .3, .6, .9, .35, .8, .4, .95, .7, .2, .85};

    assertThat(RrQrsRelationship.of(x, y))
        .containsExactly(new double[] {0.815620, 0.773977, 0.761515}, within(1e-6));
  }

  @Test
  void findsAChangeOfStateAndDrawsThreePortraits() {
    Finding finding = find(beats(1, time -> time > 400 ? 96 : 88));

    assertThat(((Threshold.Found) finding.vt1()).time()).isCloseTo(400, within(5.0));
    assertThat(finding.plots())
        .extracting(Plot::id)
        .containsExactly(
            "rr-qrs-rr", "rr-qrs-relationship", "rr-qrs-before", "rr-qrs-after", "rr-qrs-recovery");
  }

  @Test
  void listsALesserRiseBeforeTheTransition() {
    Finding finding =
        find(beats(1, time -> time > 600 ? 104 : time > 450 && time < 520 ? 100 : 88));

    assertThat(((Threshold.Found) finding.vt1()).time()).isCloseTo(600, within(5.0));
    assertThat(finding.details().numbers("earlier_peaks_s"))
        .containsExactly(new double[] {450}, within(10.0));
  }

  @Test
  void theGapIsToTheFirstMinuteThatReachesTheRerAndEveryCourseShowsIt() {
    Rows beats = beats(1, time -> time > 400 ? 96 : 88);
    double[] vo2 = Arrays.stream(beats.times()).map(time -> 2000).toArray();
    // The sixth minute reaches 0.95, although RER stays there only from the tenth.
    double[] vco2 =
        Arrays.stream(beats.times())
            .map(time -> (time >= 300 && time < 360) || time >= 540 ? 1940 : 1800)
            .toArray();
    Finding finding = find(beats.with(Channel.VO2, vo2).with(Channel.VCO2, vco2));

    assertThat(finding.details().number("gap_to_rer_min"))
        .hasValueCloseTo((400 - 330) / 60.0, within(0.1));
    assertThat(finding.plots())
        .filteredOn(plot -> plot.x().equals(Axis.TIME))
        .hasSize(3)
        .allSatisfy(
            plot ->
                assertThat(plot.series())
                    .filteredOn(series -> series.name().equals("RER reaches 0.95"))
                    .singleElement()
                    .satisfies(
                        line ->
                            assertThat(line.x())
                                .containsExactly(new double[] {330, 330}, within(1.0))));
  }

  @Test
  void noiseAlonePassesAboutOnceInTwenty() {
    long passed =
        IntStream.range(0, 60)
            .filter(seed -> find(beats(seed, time -> 88)).vt1() instanceof Threshold.Found)
            .count();

    assertThat(passed).isLessThanOrEqualTo(7);
  }

  @Test
  void aConstantQrsGivesAReason() {
    Rows rows = beats(1, time -> 88);
    double[] constant = new double[rows.size()];
    Arrays.fill(constant, 90);

    assertThat(((Threshold.Absent) find(rows.with(Channel.QRS, constant)).vt1()).reason())
        .contains("must both vary");
  }

  @Test
  void theDelayIsAQuarterOfACycle() {
    double[] wave = IntStream.range(0, 600).mapToDouble(i -> Math.sin(i * Math.PI / 15)).toArray();

    assertThat(RrQrsFigure.delay(wave)).isEqualTo(8);
  }

  private static Rows beats(long seed, DoubleUnaryOperator qrs) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] times = new double[1500];
    double[] intervals = new double[times.length];
    double[] durations = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      intervals[i] = 700 - 0.22 * i + 4 * random.nextGaussian();
      times[i] = (i == 0 ? 0 : times[i - 1]) + intervals[i] / 1000;
      durations[i] = qrs.applyAsDouble(times[i]) + random.nextGaussian();
    }
    return Rows.at(times).with(Channel.RR, intervals).with(Channel.QRS, durations);
  }

  private static Finding find(Rows rows) {
    Settings settings = Settings.withDefaults().withStart(0).withEnd(700);
    return new RrQrs().find(PreparedTest.of(Recording.of(rows), settings));
  }
}
