package org.limen.io.review;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.limen.recording.Source;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Settings;

/**
 * One reader's confirmed thresholds for one test, as they are saved.
 *
 * @param sheet the test's sheet, in a workbook
 * @param sha256 the checksum of the recording that the reader saw
 * @param reader the name that the reader gave; not blank
 * @param vt1 the reader's VT1, with its values as confirmed; intervals are not saved
 * @param vt2 the reader's VT2, likewise
 * @param note the reader's note; may be empty
 * @param blind whether the reader saw neither Limen's nor another reader's answer
 * @param confirmedAt when, to the second
 * @param settings the reader's phase limits, exclusions and averaging
 */
public record Reading(
    Optional<String> sheet,
    String sha256,
    String reader,
    Threshold vt1,
    Threshold vt2,
    String note,
    boolean blind,
    Instant confirmedAt,
    Settings settings)
    implements ThresholdPair {
  /** Refuses a reading that has no reader, or that a later load would refuse. */
  public Reading {
    reader = reader.strip();
    confirmedAt = confirmedAt.truncatedTo(ChronoUnit.SECONDS);
    if (reader.isEmpty()) {
      throw new IllegalArgumentException("A review needs the reader's name.");
    }
    requireFinite(vt1);
    requireFinite(vt2);
  }

  /** Whether this is a reading of that test, whichever state its file was in. */
  public boolean isOf(Source source) {
    return sheet.equals(source.sheet());
  }

  /** Whether this reader gave it. Letter case does not make another reader. */
  public boolean isBy(String name) {
    return reader.equalsIgnoreCase(name.strip());
  }

  /** The reading as an analysis of the source carries it. */
  public Reviewed against(Source source) {
    return new Reviewed(
        reader, vt1, vt2, note, confirmedAt.toString(), blind, !sha256.equals(source.sha256()));
  }

  private static void requireFinite(Threshold threshold) {
    if (threshold instanceof Threshold.Found found
        && !(Double.isFinite(found.time())
            && found.values().values().stream().allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("A confirmed threshold needs a time and finite values.");
    }
  }
}
