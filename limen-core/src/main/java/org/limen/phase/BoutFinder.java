package org.limen.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.fit.ArrayMath;
import org.limen.recording.Rows;
import org.limen.recording.Signal;

/**
 * The bouts of exercise that one guide shows.
 *
 * @param intensity the signal
 * @param all every bout, in order
 */
record BoutFinder(IntensitySignal intensity, List<Bout> all) {
  /** The longest pause between two steps of one test. */
  private static final double MAX_PAUSE_SECONDS = 150;

  /** A lasting fall by this share of the range parts two bouts. */
  private static final double PARTING_FALL = 0.25;

  /** A rise that ends lower than this share of the highest bout is only a warm-up for it. */
  private static final double MIN_SHARE_OF_HIGHEST = 0.8;

  /** The bouts in these rows; empty if they lack the guide. */
  static Optional<BoutFinder> in(Rows rows, IntensitySignal intensity) {
    Signal signal = intensity.signal(rows);
    if (signal.isEmpty()) {
      return Optional.empty();
    }
    IntensityProfile raw = IntensityProfile.of(signal).smoothed(intensity.smoothing);
    IntensityProfile profile = raw.withoutPauses(MAX_PAUSE_SECONDS);
    double[] values = profile.values(0, profile.size() - 1);
    List<Bout> bouts = new ArrayList<>();
    for (RiseAndFall swing :
        RiseAndFall.in(values, PARTING_FALL * (ArrayMath.max(values) - ArrayMath.min(values)))) {
      bouts.add(BoutPhases.of(intensity, raw, profile, swing));
    }
    return Optional.of(new BoutFinder(intensity, bouts));
  }

  /** The incremental bout that peaks highest, else the highest of any kind. */
  Bout main() {
    Bout highest = all.get(0);
    Bout incremental = null;
    for (Bout bout : all) {
      highest = bout.peak() > highest.peak() ? bout : highest;
      if (bout.isIncremental() && (incremental == null || bout.peak() > incremental.peak())) {
        incremental = bout;
      }
    }
    return incremental != null && incremental.peak() >= MIN_SHARE_OF_HIGHEST * highest.peak()
        ? incremental
        : highest;
  }

  /** The incremental bouts other than the main one. */
  List<Bout> otherIncremental() {
    List<Bout> others = new ArrayList<>();
    double taken = main().span().start();
    for (Bout bout : all) {
      if (bout.isIncremental() && bout.span().start() != taken) {
        others.add(bout);
      }
    }
    return others;
  }
}
