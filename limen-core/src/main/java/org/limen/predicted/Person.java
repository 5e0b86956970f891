package org.limen.predicted;

import java.util.Optional;
import org.limen.recording.Ergometer;
import org.limen.recording.Recording;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;

/**
 * What the equations take. A number that is not known is NaN, and so is every formula that needs
 * it.
 */
record Person(boolean isFemale, double age, double height, double mass, Ergometer ergometer) {
  /** None without the sex, which every equation for gas exchange needs. */
  static Optional<Person> of(Recording recording) {
    TestDetails details = recording.details();
    return details
        .sex()
        .map(
            sex ->
                new Person(
                    sex == Sex.FEMALE,
                    details.age().orElse(Double.NaN),
                    details.height().orElse(Double.NaN),
                    recording.mass().orElse(Double.NaN),
                    recording.ergometer().orElse(Ergometer.OTHER)));
  }

  /** Whether the completed years lie in a sample's range. */
  boolean isAged(int youngest, int oldest) {
    return age >= youngest && age < oldest + 1;
  }
}
