package org.limen.simulate;

import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Span;

/** The load over time: two minutes of rest, three of warm-up, the increments, three of recovery. */
final class Ergometer {
  static final double WARMUP_START = 120;
  static final double INCREMENTS_START = 300;
  private static final double RECOVERY_SECONDS = 180;
  private static final double STEP_SECONDS = 120;

  /** The peak is a 30 s mean, so VO2 must pass it this long before the end. */
  private static final double HALF_PEAK_WINDOW = 15;

  private final Protocol protocol;
  private final double duration;
  private final double warmupWatts;
  private final double peakWatts;
  private final double pedallingVo2;

  Ergometer(Protocol protocol, double duration, Fitness fitness, PersonTraits traits) {
    this.protocol = protocol;
    this.duration = duration;
    pedallingVo2 = 0.06 * fitness.peakVo2();
    double range = (fitness.peakVo2() - traits.restVo2() - pedallingVo2) / traits.gain();
    warmupWatts = 5 * Math.floor(0.12 * range / 5);
    double lag = protocol == Protocol.RAMP ? traits.vo2Lag() + HALF_PEAK_WINDOW : 0;
    peakWatts = warmupWatts + (range - warmupWatts) * duration / (duration - lag);
  }

  double incrementsEnd() {
    return INCREMENTS_START + duration;
  }

  double end() {
    return incrementsEnd() + RECOVERY_SECONDS;
  }

  double watts(double time) {
    if (time < WARMUP_START) {
      return 0;
    }
    if (time < INCREMENTS_START || time > incrementsEnd()) {
      return warmupWatts;
    }
    double progress = (time - INCREMENTS_START) / duration;
    if (protocol == Protocol.STEPS) {
      double steps = Math.max(4, Math.rint(duration / STEP_SECONDS));
      progress = Math.min(steps, Math.floor(progress * steps) + 1) / steps;
    }
    return warmupWatts + progress * (peakWatts - warmupWatts);
  }

  /** The cost of moving the legs, whatever the load. */
  double pedallingVo2(double time) {
    return time < WARMUP_START ? 0 : pedallingVo2;
  }

  Phases phases() {
    return Phases.NONE
        .with(Phase.REST, new Span(0, WARMUP_START))
        .with(Phase.WARMUP, new Span(WARMUP_START, INCREMENTS_START))
        .with(Phase.INCREMENTAL, new Span(INCREMENTS_START, incrementsEnd()))
        .with(Phase.RECOVERY, new Span(incrementsEnd(), end()));
  }
}
