package org.limen.recording;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the person exercised on. */
public enum Ergometer {
  CYCLE,
  TREADMILL,
  /** Any other, such as a rowing or an arm ergometer. No predicted peak VO2 applies to it. */
  OTHER;

  private static final double FASTEST_BELT_KM_H = 27;

  /** The name in options, CSV and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A bicycle may log a speed and a treadmill a power, so only one of them alone tells. */
  static Optional<Ergometer> suggestedBy(Rows rows) {
    double fastest = Arrays.stream(rows.signal(Channel.SPEED).values()).max().orElse(0);
    boolean onFoot = fastest > 0 && fastest <= FASTEST_BELT_KM_H;
    if (rows.has(Channel.POWER)) {
      return onFoot ? Optional.empty() : Optional.of(CYCLE);
    }
    return onFoot ? Optional.of(TREADMILL) : Optional.empty();
  }
}
