package org.limen.recording;

import java.util.Locale;

/** A person's sex, as the equations for predicted values take it. */
public enum Sex {
  FEMALE,
  MALE;

  /** The name in options, CSV and JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
