package org.limen.simulate.heart;

import java.util.List;
import java.util.Random;
import org.limen.ecg.Beat;
import org.limen.ecg.BeatQuality;

/** Draws lead II from its beats: each wave a bell curve, over drift, hum and muscle noise. */
final class EcgTrace {
  private static final double MAINS_HZ = 50;
  private static final double DRIFT_HZ = 0.3;

  private final float[] millivolts;
  private final double rate;

  private EcgTrace(int samples, double rate) {
    millivolts = new float[samples];
    this.rate = rate;
  }

  /** The trace from time 0 of beats that each have their QRS limits. */
  static float[] of(List<Beat> beats, int samples, double rate, Random random) {
    EcgTrace trace = new EcgTrace(samples, rate);
    int from = 0;
    for (Beat beat : beats) {
      double interval = beat.rr().orElse(800) / 1000;
      trace.draw(beat, interval);
      int to = Math.min(samples, (int) (beat.time() * rate));
      trace.disturb(from, to, interval, random);
      from = to;
    }
    trace.disturb(from, samples, 1, random);
    return trace.millivolts;
  }

  private void draw(Beat beat, double interval) {
    double time = beat.time();
    double qrs = beat.qrs().orElseThrow().duration();
    // The waves around the QRS close in as the rate rises, as in Bazett's rule.
    double pace = Math.sqrt(interval);
    if (beat.quality() == BeatQuality.ECTOPIC) {
      wave(time, -1.5, qrs / 5.5);
      wave(time + 0.24 * pace, 0.5, 0.05 * pace);
      return;
    }
    wave(time - 0.07 - 0.1 * pace, 0.12, 0.022 * pace);
    wave(time - 0.3 * qrs, -0.14, 0.085 * qrs);
    wave(time, 1.3, 0.11 * qrs);
    wave(time + 0.3 * qrs, -0.3, 0.1 * qrs);
    wave(time + 0.27 * pace, 0.28, 0.045 * pace);
  }

  private void wave(double centre, double height, double width) {
    int last = Math.min(millivolts.length - 1, (int) ((centre + 4 * width) * rate));
    for (int i = Math.max(0, (int) ((centre - 4 * width) * rate)); i <= last; i++) {
      double distance = (i / rate - centre) / width;
      millivolts[i] += (float) (height * StrictMath.exp(-distance * distance / 2));
    }
  }

  private void disturb(int from, int to, double interval, Random random) {
    double muscle = 0.008 / interval;
    for (int i = from; i < to; i++) {
      double turn = 2 * Math.PI * i / rate;
      double drift = 0.15 * StrictMath.sin(DRIFT_HZ * turn);
      double hum = 0.01 * StrictMath.sin(MAINS_HZ * turn);
      millivolts[i] += (float) (drift + hum + muscle * random.nextGaussian());
    }
  }
}
