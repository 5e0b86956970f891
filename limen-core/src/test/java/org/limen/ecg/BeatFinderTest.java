package org.limen.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limen.fit.ArrayMath;
import org.limen.fit.Line;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.simulate.Simulator;
import org.limen.simulate.heart.HeartSimulator;

class BeatFinderTest {
  private static final HeartSimulator DEVICES =
      new HeartSimulator(Simulator.withDefaults().withDuration(240).simulate(), 3);
  private static final List<Beat> TRUTH = DEVICES.beats();
  private static final float[] ECG = DEVICES.ecg();
  private static final int RATE = HeartSimulator.ECG_RATE;
  private static final List<Beat> FOUND = find(RATE, ECG);

  @Test
  void findsAndGradesEveryBeatAcrossTheSeams() {
    assertThat(TRUTH).extracting(Beat::quality).contains(BeatQuality.ECTOPIC);
    assertThat(times(FOUND)).containsExactly(times(TRUTH), within(0.03));
    assertThat(FOUND.stream().map(Beat::quality).toList())
        .isEqualTo(TRUTH.stream().map(Beat::quality).toList());
  }

  @Test
  void timesAndMeasuresFinerThanOneSample() {
    Rows truth = Beat.toRows(TRUTH).complete(Channel.RR);
    Rows found = Beat.toRows(FOUND).complete(Channel.RR);

    assertThat(found.column(Channel.RR)).containsExactly(truth.column(Channel.RR), within(1.5));
    // At rest the rate is steady, and the true durations differ by a quarter of a sample.
    Span rest = new Span(0, 110);
    Line line =
        Line.fit(truth.within(rest).column(Channel.QRS), found.within(rest).column(Channel.QRS));
    assertThat(line.meanY()).isCloseTo(line.meanX(), within(8.0));
    assertThat(Math.sqrt(line.residualSquares() / line.count())).isLessThan(1);
    assertThat(line.slope()).isGreaterThan(0.3);
  }

  @Test
  void keepsUpWithOverTwoHundredBeatsAMinuteInHeavyNoise() {
    double faster = 1.25;
    float[] noisy = ECG.clone();
    Random random = new Random(1);
    for (int i = 0; i < noisy.length; i++) {
      noisy[i] += (float) (0.12 * random.nextGaussian() + Math.sin(i * 8.0 / RATE));
    }

    double[] times =
        Arrays.stream(times(find(RATE * faster, noisy))).map(t -> t * faster).toArray();

    assertThat(
            60_000
                * faster
                / ArrayMath.quantile(Beat.toRows(TRUTH).signal(Channel.RR).values(), 0.02))
        .isGreaterThan(200);
    assertThat(times).containsExactly(times(TRUTH), within(0.04));
  }

  @Test
  void aDeadSecondLeadThatFlickersDoesNoHarm() {
    float[] dead = new float[ECG.length];
    new Random(1).ints(2000, 0, dead.length).forEach(i -> dead[i] = 1);

    assertThat(times(find(RATE, ECG, dead))).containsExactly(times(TRUTH), within(0.03));
  }

  @Test
  void theSecondLeadCarriesTheBeatsWhileTheFirstIsBlocked() {
    float[] blocked = ECG.clone();
    Arrays.fill(blocked, 100 * RATE, 110 * RATE, blocked[100 * RATE]);

    assertThat(times(find(RATE, blocked, ECG))).containsExactly(times(TRUTH), within(0.03));
  }

  @Test
  void aLeadOfNoiseGivesNoQrsThoughAnotherShowsTheBeats() {
    float[] noise = new float[ECG.length];
    Random random = new Random(1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) random.nextGaussian();
    }

    List<Beat> beats = find(RATE, noise, ECG);

    assertThat(beats).hasSameSizeAs(TRUTH);
    assertThat(beats.stream().filter(beat -> beat.qrs().isPresent()).count())
        .isLessThan(beats.size() / 4);
  }

  @Test
  void noIntervalIsTrustedAcrossMissingSamples() {
    float[] broken = ECG.clone();
    Arrays.fill(broken, 50 * RATE, 200 * RATE, Float.NaN);

    Rows rows = Beat.toRows(find(RATE, broken));

    assertThat(rows.within(new Span(50.2, 199.8)).size()).isZero();
    assertThat(ArrayMath.max(rows.signal(Channel.RR).values())).isLessThan(1200);
  }

  @Test
  void theStepToPaddingIsNoBeat() {
    float[] padded = Arrays.copyOf(ECG, ECG.length + 4 * RATE);
    Arrays.fill(padded, ECG.length, padded.length, -5);

    assertThat(find(RATE, padded)).isEqualTo(FOUND);
  }

  @Property(seed = "3", tries = 6)
  void unitOffsetAndChunkSizeDoNotMatter(
      @ForAll @IntRange(min = -3, max = 6) int exponent,
      @ForAll @IntRange(min = 1, max = 9999) int chunk) {
    float gain = (float) Math.pow(10, exponent);
    BeatFinder finder = new BeatFinder(1, RATE, 0);
    for (int from = 0; from < ECG.length; from += chunk) {
      float[] part = Arrays.copyOfRange(ECG, from, Math.min(ECG.length, from + chunk));
      for (int i = 0; i < part.length; i++) {
        part[i] = gain * (part[i] + 300);
      }
      finder.add(new float[][] {part}, part.length);
    }

    assertThat(times(finder.finish())).containsExactly(times(FOUND), within(0.001));
  }

  @Property(seed = "4", tries = 200)
  void anySamplesGiveBeatsInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    float[] samples = new float[random.nextInt(1 << random.nextInt(15))];
    double scale = Math.pow(10, random.nextInt(70) - 32);
    int sparse = 1 << random.nextInt(9);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = random.nextInt(sparse) == 0 ? (float) (scale * random.nextGaussian()) : 0;
    }

    assertThat(times(find(100 + random.nextInt(900), samples)))
        .isSorted()
        .doesNotContain(Double.NaN);
  }

  private static List<Beat> find(double rate, float[]... leads) {
    BeatFinder finder = new BeatFinder(leads.length, rate, 0);
    finder.add(leads, leads[0].length);
    return finder.finish();
  }

  private static double[] times(List<Beat> beats) {
    return beats.stream().mapToDouble(Beat::time).toArray();
  }
}
