package org.limen.lab.fitting;

import org.limen.lab.fitting.data.LabelledTest;
import org.limen.recording.ThresholdKind;
import org.limen.result.ThresholdPair;

/**
 * The scores of one estimator under one condition.
 *
 * @param vt1 for VT1
 * @param vt2 for VT2
 */
record EstimatorScores(ThresholdScore vt1, ThresholdScore vt2) {
  EstimatorScores() {
    this(new ThresholdScore(), new ThresholdScore());
  }

  ThresholdScore of(ThresholdKind kind) {
    return kind == ThresholdKind.VT1 ? vt1 : vt2;
  }

  void add(ThresholdPair answer, LabelledTest test) {
    vt1.add(answer.vt1(), test.vt1().vo2());
    vt2.add(answer.vt2(), test.vt2().vo2());
  }

  /** The head of a Markdown table of scores. */
  static String head(String firstColumn) {
    return "| %s | VT1 error | bias | found | interval | VT2 error | bias | found | interval |\n|---%s|"
        .formatted(firstColumn, "|--:".repeat(8));
  }

  /** A row of that table. */
  String row(String name) {
    return "| %s | %s | %s |"
        .formatted(name, String.join(" | ", vt1.cells()), String.join(" | ", vt2.cells()));
  }
}
