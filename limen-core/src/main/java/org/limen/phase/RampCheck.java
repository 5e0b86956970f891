package org.limen.phase;

import java.util.List;
import java.util.Optional;
import org.limen.fit.ArrayMath;

/** Judges whether the increments that were found are those of an incremental test. */
final class RampCheck {
  static final double MIN_SECONDS = 180;

  /**
   * A smaller gain, as a share of the peak, is what a constant load gives after its first minutes.
   */
  private static final double MIN_GAIN = 0.12;

  /**
   * The response to a constant load is all but complete after this long, and gains under this
   * share.
   */
  private static final double SETTLING_SECONDS = 120;

  private static final double MIN_LATE_SHARE = 0.2;

  /** A slower climb, as a share of the peak a minute, is the drift of a long constant load. */
  private static final double MIN_RATE = 0.006;

  /**
   * No single jump, in the time that the body needs to follow one, makes this share of the gain.
   */
  private static final double MAX_JUMP_SHARE = 0.6;

  /** The drift of the heart rate in a steady bout adds to any gain, so it must do better. */
  private static final double MAX_HEART_JUMP_SHARE = 0.5;

  private static final double JUMP_SECONDS = 75;

  /** Nobody stays this long near a true peak, unless on the last of long steps. */
  private static final double MAX_PLATEAU_SECONDS = 360;

  private static final double MAX_PLATEAU_SHARE = 0.45;

  /** The mean height above the lasting level, as a share of the gain, that noise can explain. */
  private static final double MAX_WANDER = 0.09;

  private static final double MAX_PAUSED_SHARE = 0.5;

  /** The level at which the increments begin is the median of this time. */
  private static final double FOOT_SECONDS = 45;

  private RampCheck() {}

  /**
   * The flaw of the increments from one cell to another, if they have one.
   *
   * @param dips the dips between these cells
   */
  static Optional<Flaw> of(Climb climb, int start, int end, List<Dip> dips) {
    if (!climb.intensity.isExertion(climb.base(), climb.peak())) {
      return Optional.of(Flaw.NO_EXERTION);
    }
    IntensityProfile smooth = climb.smooth;
    double seconds = smooth.seconds(end + 1 - start);
    double foot =
        ArrayMath.median(
            smooth.values(
                Math.min(start, climb.crest()),
                Math.min(start + smooth.cells(FOOT_SECONDS), climb.crest())));
    double gain = climb.peak() - foot;
    int top = climb.reaching(1 - 0.1 * gain / climb.rise(), start);
    int paused = dips.stream().mapToInt(Dip::cells).sum();
    long repeats = dips.stream().filter(dip -> dip.level() >= climb.peak() - 0.1 * gain).count();
    double plateau = smooth.seconds(end - top);
    if (gain < MIN_RATE * climb.peak() * seconds / 60
        || plateau > Math.max(MAX_PLATEAU_SECONDS, MAX_PLATEAU_SHARE * seconds)
        || gain < MIN_GAIN * climb.peak()
        || (seconds >= MIN_SECONDS && lateShare(climb) < MIN_LATE_SHARE)) {
      return Optional.of(Flaw.LEVELS_OFF);
    }
    if (seconds < MIN_SECONDS || smooth.seconds(top - start) < 0.75 * MIN_SECONDS) {
      return Optional.of(Flaw.TOO_SHORT);
    }
    if (foot > climb.intensity.highestStart * climb.peak()) {
      return Optional.of(Flaw.STARTS_HARD);
    }
    if (repeats > 1
        || smooth.seconds(paused) > MAX_PAUSED_SHARE * seconds
        || wander(climb, start) > MAX_WANDER * gain) {
      return Optional.of(Flaw.INTERVALS);
    }
    double jumpShare =
        climb.intensity == IntensitySignal.HEART_RATE ? MAX_HEART_JUMP_SHARE : MAX_JUMP_SHARE;
    return largestJump(climb, start) > jumpShare * gain
        ? Optional.of(Flaw.ONE_JUMP)
        : Optional.empty();
  }

  /** The share of the whole rise that comes after a constant load would have settled. */
  private static double lateShare(Climb climb) {
    int settled = climb.reaching(0.15, 0) + climb.smooth.cells(SETTLING_SECONDS);
    return (climb.peak() - climb.lasting(settled)) / climb.rise();
  }

  private static double largestJump(Climb climb, int start) {
    double largest = 0;
    int reach = Math.max(1, climb.smooth.cells(JUMP_SECONDS));
    for (int cell = start + climb.smooth.cells(FOOT_SECONDS / 2); cell < climb.crest(); cell++) {
      largest = Math.max(largest, climb.lasting(cell + reach) - climb.lasting(cell));
    }
    return largest;
  }

  private static double wander(Climb climb, int start) {
    double sum = 0;
    for (int cell = start; cell < climb.crest(); cell++) {
      sum += climb.smooth.value(cell) - climb.lasting(cell);
    }
    return sum / Math.max(1, climb.crest() - start);
  }
}
