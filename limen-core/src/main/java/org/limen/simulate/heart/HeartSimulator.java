package org.limen.simulate.heart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.limen.ecg.Beat;
import org.limen.ecg.BeatQuality;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;
import org.limen.result.Threshold;
import org.limen.simulate.SimulatedTest;

/**
 * The recordings without a mask of one simulated test, all on its clock.
 *
 * <p>Each behaves as its method's paper says it should: α1 falls through its levels at the true
 * thresholds, QRS duration changes state at VT1, and SpO2 sags after each. So they show that the
 * methods are built right, and not that the papers are.
 */
public final class HeartSimulator {
  /** The samples a second of the simulated ECG. */
  public static final int ECG_RATE = 250;

  /** Lag-one correlations that give an α1 of about 1.2, 0.75, 0.5 and 0.35. */
  private static final double[] CORRELATION = {0.75, 0.25, -0.16, -0.45};

  private static final double[] SPO2 = {98, 97.6, 96.4, 93.5};
  private static final double ECTOPIC_SHARE = 0.002;
  private static final double DROPOUTS_A_SECOND = 0.003;
  private static final int DROPOUT_SECONDS = 4;

  private final SimulatedTest test;
  private final long seed;
  private final Signal rate;
  private final Signal vo2;
  private final double peak;

  /** The devices worn in this test; the seed sets their noise. */
  public HeartSimulator(SimulatedTest test, long seed) {
    this.test = test;
    this.seed = seed;
    rate = test.course().signal(Channel.HR);
    vo2 = test.course().signal(Channel.VO2);
    peak = ArrayMath.max(vo2.values());
  }

  /** Every beat as it truly was, a few ectopic ones among them. */
  public List<Beat> beats() {
    Random random = random(1);
    Span span = test.course().span();
    List<Beat> beats = new ArrayList<>();
    double wander = 0;
    double owed = 0;
    for (double time = span.start() + 0.5; ; ) {
      double usual = 60 / rate.interpolate(time);
      double correlation = along(CORRELATION, time);
      wander =
          correlation * wander + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      // Variability shrinks from about 25 ms at rest to 3 ms at peak.
      double interval = usual + wander * 0.035 * usual * usual + owed;
      boolean ectopic = owed == 0 && beats.size() > 10 && random.nextDouble() < ECTOPIC_SHARE;
      BeatQuality quality =
          ectopic ? BeatQuality.ECTOPIC : owed > 0 ? BeatQuality.RESUMED : BeatQuality.GOOD;
      owed = ectopic ? 0.25 * usual : 0;
      interval -= owed;
      time += interval;
      if (time > span.end() - 0.5) {
        return beats;
      }
      double qrs = ectopic ? 0.14 : qrsSeconds(time, random);
      beats.add(
          new Beat(
              time,
              beats.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(1000 * interval),
              Optional.of(new Span(time - qrs / 2, time + qrs / 2)),
              quality));
    }
  }

  /** Lead II in mV at {@link #ECG_RATE}, with the noise of exercise, from the test's start. */
  public float[] ecg() {
    int samples = (int) (test.course().span().duration() * ECG_RATE);
    return EcgTrace.of(beats(), samples, ECG_RATE, random(2));
  }

  /** An oximeter's log: whole numbers each second, a late pulse, and zeros where it lost hold. */
  public Recording oximeter() {
    Random random = random(3);
    double[] times = rate.times();
    double[] pulses = new double[times.length];
    double[] saturations = new double[times.length];
    double drift = 0;
    int lost = 0;
    for (int i = 0; i < times.length; i++) {
      drift = 0.9 * drift + 0.12 * random.nextGaussian();
      lost = random.nextDouble() < DROPOUTS_A_SECOND ? DROPOUT_SECONDS : Math.max(0, lost - 1);
      if (lost == 0) {
        pulses[i] = Math.rint(rate.interpolate(times[i] - 2) + 0.8 * random.nextGaussian());
        saturations[i] = Math.min(100, Math.rint(along(SPO2, times[i]) + drift));
      }
    }
    return Recording.of(Rows.at(times).with(Channel.SPO2, saturations).with(Channel.PULSE, pulses));
  }

  private double qrsSeconds(double time, Random random) {
    boolean past =
        test.vt1() instanceof Threshold.Found vt1
            && time > vt1.time()
            && vo2.interpolate(time) >= vt1.value(Channel.VO2) - 1;
    return past ? 0.096 + 0.002 * random.nextGaussian() : 0.088 + 0.001 * random.nextGaussian();
  }

  /** Interpolates, by VO2, between values for light work, VT1, VT2 and far beyond it. */
  private double along(double[] values, double time) {

    double first = test.vt1() instanceof Threshold.Found vt1 ? vt1.value(Channel.VO2) : 1.2 * peak;
    double second =
        test.vt2() instanceof Threshold.Found vt2
            ? vt2.value(Channel.VO2)
            : Math.max(1.2 * peak, 1.4 * first);
    double[] levels = {0.6 * first, first, second, 1.2 * second};
    return Signal.of(levels, values).interpolate(vo2.interpolate(time));
  }

  private Random random(int device) {
    return new Random(new SplittableRandom(31 * seed + device).nextLong());
  }
}
