package org.limen.report.options;

import java.util.Locale;

/** Whom a report is for. */
public enum Layout {
  /** For a researcher: every method and its evidence. */
  FULL,
  /** For a patient's file, on at most two pages. */
  CLINICAL,
  /** For an athlete or a coach, on at most two pages. */
  ATHLETE;

  /** The name in options and requests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
