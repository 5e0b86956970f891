package org.limen.ecg;

import java.util.Locale;

/** How far a beat can be trusted. Only a good one enters a method. */
public enum BeatQuality {
  /** Of the usual shape, on time, and after a beat that was too. */
  GOOD,
  /** Early, or of another shape than most. */
  ECTOPIC,
  /** Too disturbed to time or measure. */
  NOISY,
  /** Sound itself, but its interval starts at an ectopic or noisy beat, or spans a pause. */
  RESUMED;

  /** The name in CSV. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
