package org.limen.io.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.limen.recording.Source;
import org.limen.result.Reviewed;

/** The readings of one test: which stand, which still fit the recording, and which is final. */
public final class TestReadings {
  private final List<Entry> entries = new ArrayList<>();
  private final List<FinalChoice> choices;

  /**
   * A reading and its state.
   *
   * @param index its place in the review file
   * @param reading what was confirmed
   * @param stands whether it is its reader's latest, and not withdrawn
   * @param changed whether the data are no longer those that the reader saw
   */
  public record Entry(int index, Reading reading, boolean stands, boolean changed) {
    /** Differs between any two readings of a file. */
    public String stamp() {
      return index + " " + reading.confirmedAt();
    }

    /** The reading as an analysis carries it. */
    public Reviewed reviewed() {
      return new Reviewed(
          reading.reader(),
          reading.vt1(),
          reading.vt2(),
          reading.note(),
          reading.confirmedAt().toString(),
          reading.blind(),
          changed);
    }
  }

  TestReadings(SavedReviews saved, Source source, Predicate<Reading> fits) {
    choices = saved.finalChoices();
    List<Reading> all = saved.readings();
    for (int index = 0; index < all.size(); index++) {
      Reading reading = all.get(index);
      if (reading.isOf(source)) {
        boolean replaced =
            all.subList(index + 1, all.size()).stream()
                .anyMatch(later -> later.isOf(source) && later.isBy(reading.reader()));
        boolean stands = !replaced && reading.withdrawnAt().isEmpty();
        entries.add(new Entry(index, reading, stands, !fits.test(reading)));
      }
    }
  }

  /** Every confirmation, the oldest first. */
  public List<Entry> all() {
    return List.copyOf(entries);
  }

  /** Each reader's latest reading, unless it is withdrawn. */
  public List<Entry> standing() {
    return entries.stream().filter(Entry::stands).toList();
  }

  /** The standing readings that fit the recording as it is now. */
  public List<Entry> valid() {
    return entries.stream().filter(entry -> entry.stands() && !entry.changed()).toList();
  }

  /** One reader's standing reading. */
  public Optional<Entry> by(String reader) {
    return standing().stream().filter(entry -> entry.reading().isBy(reader)).findFirst();
  }

  /** The chosen reading; without a choice, the first of those on which all readers agree. */
  public Optional<Entry> finalReading() {
    List<Entry> valid = valid();
    return chosen()
        .or(() -> valid.stream().findFirst().filter(first -> allAgree(valid, first.reading())));
  }

  /** Whether the readers differ, and no reading has been chosen. */
  public boolean needsChoice() {
    return !valid().isEmpty() && finalReading().isEmpty();
  }

  /** Only the latest choice counts: an earlier one never comes back by itself. */
  private Optional<Entry> chosen() {
    return choices.stream()
        .flatMap(choice -> entries.stream().filter(entry -> entry.index() == choice.reading()))
        .reduce((earlier, later) -> later)
        .filter(entry -> entry.reading().withdrawnAt().isEmpty() && !entry.changed())
        .flatMap(entry -> by(entry.reading().reader()))
        .filter(entry -> !entry.changed());
  }

  private static boolean allAgree(List<Entry> entries, Reading first) {
    return entries.stream()
        .map(Entry::reading)
        .allMatch(
            other ->
                other.placesLike(first) && other.inputs().mass().equals(first.inputs().mass()));
  }
}
