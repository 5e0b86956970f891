package org.limen.result;

import java.util.List;
import org.limen.recording.ThresholdKind;

/**
 * The laboratory profile under which a test was analysed.
 *
 * @param name the profile's name
 * @param id tells apart profiles of one name
 * @param shaped the thresholds whose value or interval it set; none if it does not cover this test
 */
public record AppliedProfile(String name, String id, List<ThresholdKind> shaped) {
  /** Keeps a copy of the list. */
  public AppliedProfile {
    shaped = List.copyOf(shaped);
  }
}
