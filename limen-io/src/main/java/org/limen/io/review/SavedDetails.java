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
 * @param corrections what was changed after a confirmation
 */
public record SavedDetails(
    Optional<String> sheet,
    String sha256,
    TestDetails details,
    OptionalDouble mass,
    Corrections corrections) {
  /** The key of the body mass. */
  public static final String MASS = "mass_kg";

  /**
   * What was changed after a confirmation. A reading is older than a change if its place in the
   * review file is less than the change's count.
   *
   * @param keys those of {@link Detail} or {@link #MASS}
   * @param after how many readings the review file had at the last such change
   * @param rescaledAfter how many it had when a body mass last changed the gas exchange
   */
  public record Corrections(List<String> keys, int after, int rescaledAfter) {
    public static final Corrections NONE = new Corrections(List.of(), 0, 0);

    public Corrections {
      keys = List.copyOf(keys);
    }
  }

  /** Refuses a mass that no body has. */
  public SavedDetails {

    InputChoices.requireMass(mass);
  }

  /** What a test has whose form was never saved. */
  public static SavedDetails none(Optional<String> sheet, String sha256) {
    return new SavedDetails(
        sheet, sha256, TestDetails.NONE, OptionalDouble.empty(), Corrections.NONE);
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
    if (corrections.keys().isEmpty() || last >= corrections.after()) {
      return Optional.empty();
    }
    List<String> nouns =
        corrections.keys().stream()
            .map(key -> Detail.named(key).map(Detail::noun).orElse("body mass"))
            .toList();
    return Optional.of(
        "The "
            + Text.list(nouns)
            + (nouns.size() == 1 ? " was" : " were")
            + " changed after the test was confirmed. Check the result, and confirm it again.");
  }
}
