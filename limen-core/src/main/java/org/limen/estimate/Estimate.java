package org.limen.estimate;

import java.util.List;
import java.util.Optional;
import org.limen.plot.Plot;
import org.limen.recording.Message;
import org.limen.result.Basis;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/**
 * Limen's own answer.
 *
 * @param vt1 the anaerobic threshold
 * @param vt2 respiratory compensation
 * @param basis what it rests on
 * @param explanation why, in a sentence or two a threshold
 * @param warnings what a reader should check
 * @param evidence each signal's evidence along the test
 * @param absence why the test allows no estimate at all
 */
public record Estimate(
    Threshold vt1,
    Threshold vt2,
    Basis basis,
    List<String> explanation,
    List<String> warnings,
    List<Plot> evidence,
    Optional<Message> absence)
    implements ThresholdPair {
  /** Raised when the estimate moves so much that a laboratory should calibrate again. */
  public static final int VERSION = 1;

  /** The estimate of a test that allows one. */
  public Estimate(
      Threshold vt1,
      Threshold vt2,
      Basis basis,
      List<String> explanation,
      List<String> warnings,
      List<Plot> evidence) {
    this(vt1, vt2, basis, explanation, warnings, evidence, Optional.empty());
  }

  /** No estimate, for one reason. */
  public static Estimate none(Message reason) {
    Threshold none = new Threshold.Indeterminate(reason.text());
    return new Estimate(
        none, none, Basis.NONE, List.of(), List.of(), List.of(), Optional.of(reason));
  }
}
