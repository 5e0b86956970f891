package org.limen.summary;

import org.limen.fit.Line;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Signal;

/** Tells a load that the body lags behind from one that it catches up with. */
public final class Ramps {
  /**
   * Steps of a minute stray 17 s from their line, and act like a ramp. Steps of two minutes stray
   * 35 s.
   */
  private static final double MAX_STRAY_SECONDS = 24;

  /** A measured load is noisy, which would pass for steps. */
  private static final double SMOOTHING_SECONDS = 15;

  private static final int MIN_POINTS = 4;

  private Ramps() {}

  /** Whether a load rises evenly, or in steps of about a minute at most. */
  public static boolean isRamp(PreparedTest test, Channel load) {
    Signal signal = test.incremental().signal(load);
    if (test.isStepTable() || signal.size() < MIN_POINTS) {
      return false;
    }
    Signal smooth = TimeAverages.rolling(signal, SMOOTHING_SECONDS);
    Line line = Line.fit(smooth.times(), smooth.values());
    return line.slope() > 0
        && Math.sqrt(line.residualSquares() / line.count()) / line.slope() < MAX_STRAY_SECONDS;
  }
}
