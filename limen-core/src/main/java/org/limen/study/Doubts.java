package org.limen.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.limen.analysis.Analysis;
import org.limen.recording.ThresholdKind;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;

/** Why a test should be looked at before the others. */
public final class Doubts {
  /** What every output says of a test whose readers differ. */
  public static final String NEEDS_CHOICE =
      "The readers differ. Choose the final reading on the review page.";

  private Doubts() {}

  /** Each reason as a sentence; none for a test that raises no doubt. */
  public static List<String> of(Analysis analysis) {
    Set<String> doubts = new LinkedHashSet<>();
    if (analysis.needsFinalChoice()) {
      doubts.add(NEEDS_CHOICE);
    }
    for (Reviewed reading : analysis.reviewed()) {
      if (reading.recordingChanged()) {
        doubts.add("The file has changed since " + reading.reader() + " confirmed its thresholds.");
      }
    }
    for (ThresholdKind kind : ThresholdKind.values()) {
      // Many sound tests end before VT2; one that ends before VT1 has given nothing.
      if (analysis.finalResult().threshold(kind) instanceof Threshold.Absent absent
          && (absent instanceof Threshold.Indeterminate || kind == ThresholdKind.VT1)) {
        doubts.add(absent.reason());
      }
    }
    doubts.addAll(analysis.warnings());
    return List.copyOf(doubts);
  }
}
