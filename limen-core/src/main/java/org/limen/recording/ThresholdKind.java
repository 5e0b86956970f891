package org.limen.recording;

import java.util.Locale;

/** The two thresholds. */
public enum ThresholdKind {
  /** The anaerobic or gas-exchange threshold. */
  VT1,
  /** Respiratory compensation. */
  VT2;

  /** The name in CSV and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
