package org.limen.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.limen.recording.Recording;
import org.limen.recording.TestDetails;

/** Looks for signs that two tests are not of one person. */
public final class SamePerson {
  private SamePerson() {}

  /** Why the two must not be compared, as a sentence; absent if nothing rules it out. */
  public static Optional<String> objection(Recording earlier, Recording later) {
    TestDetails first = earlier.details();
    TestDetails second = later.details();
    if (differ(first.id().map(SamePerson::plain), second.id().map(SamePerson::plain))) {
      return Optional.of("The two tests have different IDs, so they seem to be of two people.");
    }
    if (differ(first.sex(), second.sex())) {
      return Optional.of("One test is of a woman and the other of a man.");
    }
    return Optional.empty();
  }

  /** What a reader should check before trusting the comparison, as sentences. */
  static List<String> doubts(Recording earlier, Recording later) {
    List<String> doubts = new ArrayList<>();
    if (later
        .details()
        .date()
        .flatMap(day -> earlier.details().date().map(day::isBefore))
        .orElse(false)) {
      doubts.add("The test that is given as the earlier one has the later date.");
    }
    return doubts;
  }

  private static String plain(String id) {
    return id.toLowerCase(Locale.ROOT);
  }

  private static <T> boolean differ(Optional<T> one, Optional<T> other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }
}
