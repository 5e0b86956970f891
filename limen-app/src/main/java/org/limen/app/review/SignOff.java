package org.limen.app.review;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.analysis.Analysis;
import org.limen.io.review.Reading;
import org.limen.io.review.SavedReviews;
import org.limen.recording.Source;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;

/**
 * A reader's request to confirm a test.
 *
 * @param analysis the test, the reader, and the settings under which it was read
 * @param vt1 the reader's VT1
 * @param vt2 the reader's VT2
 * @param note the reader's note; may be empty
 * @param sha256 the checksum of the recording that the page shows
 * @param stamp names the reader's saved reading that the page knows of; empty for none
 * @param replace whether the reader has agreed to replace a reading that the page did not know of
 * @param stayedBlind whether the page has never shown this reader Limen's answer
 */
record SignOff(
    TestRequest analysis,
    Choice vt1,
    Choice vt2,
    String note,
    String sha256,
    String stamp,
    boolean replace,
    boolean stayedBlind) {
  private static final int MAX_NAME = 80;
  private static final int MAX_NOTE = 2000;

  SignOff {
    Json.require(analysis, vt1, vt2, note, sha256, stamp);
  }

  /**
   * What a reader decided of one threshold.
   *
   * @param status as in {@link Threshold#status}
   * @param time its place, if it was found
   */
  record Choice(String status, @Nullable Double time) {
    Choice {
      Json.require(status);
    }
  }

  static Optional<Reading> readingBy(String reader, SavedReviews saved, Source source) {
    return saved.of(source).stream().filter(reading -> reading.isBy(reader)).findFirst();
  }

  /** Differs between any two readings that say different things. */
  static String stamp(Optional<Reading> reading) {
    return reading
        .map(
            it ->
                List.of(
                    it.confirmedAt(),
                    it.vt1(),
                    it.vt2(),
                    it.note(),
                    PageSettings.of(it.settings())))
        .map(Object::toString)
        .orElse("");
  }

  /** The saved reviews with this reading, unless it makes no sense or would undo one unseen. */
  SavedReviews applyTo(SavedReviews saved, Analysis result) {
    Source source = result.recording().source();
    String reader = analysis.reader().strip();
    if (reader.isEmpty() || reader.length() > MAX_NAME || note.length() > MAX_NOTE) {
      throw Refusal.invalid(
          "A review needs the reader's name, of up to "
              + MAX_NAME
              + " characters; a note may have "
              + MAX_NOTE
              + ".");
    }
    if (!sha256.equals(source.sha256())) {
      throw Refusal.changed("The recording has changed since you opened it. Nothing was saved.");
    }
    Optional<Reading> earlier = readingBy(reader, saved, source);
    if (!replace && !stamp.equals(stamp(earlier))) {
      throw Refusal.conflict(
          "Another review of this test by "
              + reader
              + " has been saved, perhaps in another tab. Yours was not saved.");
    }
    Threshold first = resolve(ThresholdKind.VT1, vt1, result);
    Threshold second = resolve(ThresholdKind.VT2, vt2, result);
    requireOrder(first, second);
    boolean blind = analysis.blind() && stayedBlind && earlier.map(Reading::blind).orElse(true);
    return saved.with(
        new Reading(
            source.sheet(),
            sha256,
            reader,
            first,
            second,
            note.strip(),
            blind,
            Instant.now(),
            result.settings()));
  }

  /** A suggestion that the reader accepts keeps its fitted values or its reason. */
  private Threshold resolve(ThresholdKind kind, Choice choice, Analysis result) {
    Threshold suggested = result.threshold(kind);
    Double time = choice.time();
    if (!analysis.blind()
        && suggested.status().equals(choice.status())
        && (!(suggested instanceof Threshold.Found found) || Objects.equals(found.time(), time))) {
      return suggested instanceof Threshold.Found found
          ? new Threshold.Found(found.time(), found.values())
          : suggested;
    }
    return switch (choice.status()) {
      case "indeterminate" -> new Threshold.Indeterminate("The reader could not place it.");
      case "not_reached" ->
          new Threshold.NotReached("The reader judged that the test ended before it.");
      case "found" -> {
        if (time == null
            || result.phases().incremental().filter(span -> span.contains(time)).isEmpty()) {
          throw Refusal.invalid(kind + " lies outside the incremental phase.");
        }
        yield result.at(time);
      }
      default -> throw Refusal.invalid(kind + " is found, indeterminate or not_reached.");
    };
  }

  private static void requireOrder(Threshold first, Threshold second) {
    if (second instanceof Threshold.Found later
        && (first instanceof Threshold.NotReached
            || (first instanceof Threshold.Found earlier && earlier.time() > later.time()))) {
      throw Refusal.invalid("VT1 must come before VT2.");
    }
  }
}
