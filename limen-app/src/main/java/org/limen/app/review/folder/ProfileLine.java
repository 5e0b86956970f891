package org.limen.app.review.folder;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.limen.calibration.Calibration;
import org.limen.recording.ThresholdKind;

/**
 * What the list says of the folder's profile, as {@code review/types.js} describes it.
 *
 * @param name the name of the profile in force; empty for Limen's default
 * @param id its id, likewise
 * @param offered whether there is none, and enough tests are confirmed to learn one
 */
public record ProfileLine(String name, String id, boolean offered) {
  static ProfileLine of(ReviewFolder folder, List<TestSummary> tests) {
    List<ThresholdKind> own =
        tests.stream().flatMap(test -> test.ownThresholds().stream()).toList();
    boolean enough =
        Stream.of(ThresholdKind.values())
            .anyMatch(kind -> Collections.frequency(own, kind) >= Calibration.MIN_READINGS);
    return folder
        .profiles()
        .in(folder.root())
        .profile()
        .map(profile -> new ProfileLine(profile.name(), profile.id(), false))
        .orElse(new ProfileLine("", "", enough));
  }
}
