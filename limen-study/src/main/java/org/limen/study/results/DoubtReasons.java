package org.limen.study.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.limen.analysis.Analysis;
import org.limen.recording.Remedy;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;

/** Why a test should be looked at before the others. */
public final class DoubtReasons {

  private DoubtReasons() {}

  /** Each reason as a sentence; none for a test that raises no doubt. */
  public static List<String> of(Analysis analysis, Function<Remedy, String> advice) {
    Set<String> doubts = new LinkedHashSet<>();
    if (analysis.needsFinalChoice()) {
      doubts.add(ReportText.NEEDS_CHOICE);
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
        doubts.add(analysis.reasonMessage(absent).text(advice));
      }
    }
    analysis.warningMessages().forEach(warning -> doubts.add(warning.text(advice)));
    return List.copyOf(doubts);
  }
}
