package org.limen.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.prepare.PreparedTest;
import org.limen.result.ThresholdPair;

/** Works out what is reported beside the thresholds. */
public final class Summaries {
  private Summaries() {}

  /** The summary of a test with these thresholds. */
  public static Summary of(PreparedTest test, ThresholdPair thresholds) {
    return new Summary(Map.of(), Map.of(), List.of(), Optional.empty(), List.of());
  }
}
