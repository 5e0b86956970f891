package org.limen.io.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.io.input.ColumnChoice;
import org.limen.recording.Source;

/**
 * The content of one recording's review file. Immutable.
 *
 * @param revision how often the file had been saved when it was loaded; 0 if there was none
 * @param columns the column choices that made the recording readable
 * @param readings at most one for each reader and test, the latest last
 */
public record SavedReviews(long revision, List<ColumnChoice> columns, List<Reading> readings) {
  /** What a recording without a review file has. */
  public static final SavedReviews NONE = new SavedReviews(0, List.of(), List.of());

  /** Keeps copies of the lists. */
  public SavedReviews {
    columns = List.copyOf(columns);
    readings = List.copyOf(readings);
  }

  /** The readings of one test. */
  public List<Reading> of(Source source) {
    return readings.stream().filter(reading -> reading.isOf(source)).toList();
  }

  /** A copy with a reading, in place of the same reader's earlier one of that test. */
  public SavedReviews with(Reading reading) {
    List<Reading> changed = new ArrayList<>(without(reading.sheet(), reading.reader()).readings);
    changed.add(reading);
    return new SavedReviews(revision, columns, changed);
  }

  /** A copy without one reader's reading of one test. */
  public SavedReviews without(Optional<String> sheet, String reader) {
    List<Reading> kept = new ArrayList<>(readings);
    kept.removeIf(reading -> reading.sheet().equals(sheet) && reading.isBy(reader));
    return new SavedReviews(revision, columns, kept);
  }

  /** A copy with other column choices. */
  public SavedReviews withColumns(List<ColumnChoice> choices) {
    return new SavedReviews(revision, choices, readings);
  }
}
