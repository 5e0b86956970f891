package org.limen.io.header;

import java.util.Optional;
import org.limen.recording.Phase;
import org.limen.recording.ThresholdKind;

/** What a word in a cell can stand for. */
public enum WordRole {
  REST,
  WARMUP,
  INCREMENTAL,
  RECOVERY,
  VT1,
  VT2,
  /** The title of a list of events under the table. */
  EVENTS,
  /** The title of other matter under the table. */
  SUMMARY,
  /** A cell with no value. */
  MISSING,
  /** The quality of a heartbeat that can be trusted. */
  GOOD,
  /** The label of a name or a birth date, which no output may show. */
  PERSONAL,
  /** The unit of something that Limen does not read. */
  FOREIGN_UNIT,
  /** The word before the number of a page. */
  PAGE,
  /** Any other text. */
  OTHER;

  /** The phase that the word begins. */
  public Optional<Phase> phase() {
    boolean phase = this == REST || this == WARMUP || this == INCREMENTAL || this == RECOVERY;
    return phase ? Optional.of(Phase.valueOf(name())) : Optional.empty();
  }

  /** The threshold that the word marks. */
  public Optional<ThresholdKind> threshold() {
    return this == VT1 || this == VT2
        ? Optional.of(ThresholdKind.valueOf(name()))
        : Optional.empty();
  }
}
