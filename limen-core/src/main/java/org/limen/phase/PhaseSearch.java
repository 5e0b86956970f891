package org.limen.phase;

import java.util.List;
import java.util.Locale;
import org.limen.recording.Phases;

/**
 * The phases of a test, and how they were found.
 *
 * @param phases the phases; the incremental one may be absent
 * @param origin what the incremental phase was taken from
 * @param absence why there is no incremental phase; empty if there is one
 * @param warnings what a reader should check
 */
public record PhaseSearch(Phases phases, Origin origin, String absence, List<String> warnings) {
  /** What the incremental phase was taken from. */
  public enum Origin {
    OPTIONS("the chosen limits"),
    FILE("the file's marks"),
    LOAD("the load"),
    VO2("the course of VO2"),
    HEART_RATE("the course of heart rate"),
    ALL_ROWS("all rows"),
    NONE("nothing");

    private final String words;

    Origin(String words) {
      this.words = words;
    }

    /** The words that follow "taken from". */
    public String words() {
      return words;
    }

    /** The name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
