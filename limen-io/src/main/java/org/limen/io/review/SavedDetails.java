package org.limen.io.review;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.limen.io.details.Detail;
import org.limen.recording.Source;
import org.limen.recording.TestDetails;
import org.limen.text.Text;

/**
 * What was typed into the form about one test.
 *
 * @param sheet the test's name in its file, as its {@link Source} has it
 * @param sha256 the checksum of the recording; a file with another may hold another person
 * @param details the parts that go over the file's own
 * @param mass the body mass in kg, if it was typed
 * @param corrected what was changed after a confirmation, by the keys of {@link Detail} or {@link
 *     #MASS}
 * @param correctedAfter how many readings the review file had when that was last done
 */
public record SavedDetails(
    Optional<String> sheet,
    String sha256,
    TestDetails details,
    OptionalDouble mass,
    List<String> corrected,
    int correctedAfter) {
  /** The key of the body mass. */
  public static final String MASS = "mass_kg";

  /** Keeps a copy of the list, and refuses a mass that no body has. */
  public SavedDetails {
    corrected = List.copyOf(corrected);
    InputChoices.requireMass(mass);
  }

  /** What a test has whose form was never saved. */
  static SavedDetails none(Source source) {
    return new SavedDetails(
        source.sheet(), source.sha256(), TestDetails.NONE, OptionalDouble.empty(), List.of(), 0);
  }

  /** Whether both are about the same test in the same state of its file. */
  boolean isOfSameTest(SavedDetails other) {
    return sheet.equals(other.sheet) && sha256.equals(other.sha256);
  }

  /** Whether anything goes over the file's own. */
  public boolean hasValues() {
    return mass.isPresent() || !details.equals(TestDetails.NONE);
  }

  /** Says what was changed after the test's last confirmation; absent if nothing was. */
  public Optional<String> correctionWarning(SavedReviews saved, Source source) {
    int last =
        IntStream.range(0, saved.readings().size())
            .filter(
                index ->
                    saved.readings().get(index).isOf(source)
                        && saved.readings().get(index).withdrawnAt().isEmpty())
            .max()
            .orElse(Integer.MAX_VALUE);
    if (corrected.isEmpty() || last >= correctedAfter) {
      return Optional.empty();
    }
    List<String> nouns =
        corrected.stream()
            .map(key -> Detail.named(key).map(Detail::noun).orElse("body mass"))
            .toList();
    return Optional.of(
        "The "
            + Text.list(nouns)
            + (nouns.size() == 1 ? " was" : " were")
            + " changed after the test was confirmed. Check the result, and confirm it again.");
  }
}
