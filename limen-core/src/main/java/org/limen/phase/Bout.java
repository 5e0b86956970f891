package org.limen.phase;

import org.limen.recording.Phases;
import org.limen.recording.Span;

/**
 * One stretch of exercise, from the quiet before it to the end of its peak.
 *
 * @param phases its parts; what would be the incremental phase is always there
 * @param peak the guide's highest value
 * @param flaw why it is not incremental; empty if it is
 */
record Bout(Phases phases, double peak, String flaw) {
  boolean isIncremental() {
    return flaw.isEmpty();
  }

  Span span() {
    return phases.incremental().orElseThrow();
  }
}
