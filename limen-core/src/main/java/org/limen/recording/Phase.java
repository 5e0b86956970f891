package org.limen.recording;

import java.util.Locale;

/** A part of an exercise test, in the order in which the parts occur. */
public enum Phase {
  REST,
  WARMUP,
  INCREMENTAL,
  RECOVERY;

  /** The name in CSV and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
