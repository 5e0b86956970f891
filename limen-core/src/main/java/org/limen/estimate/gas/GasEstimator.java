package org.limen.estimate.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.limen.estimate.Estimate;
import org.limen.prepare.PreparedTest;
import org.limen.result.Basis;
import org.limen.result.MethodResult;

/**
 * The thresholds of a test that has an incremental phase with VO2 and VCO2.
 *
 * <p>docs/accuracy.md says how the model works, what it was fitted on and how well it does.
 */
public final class GasEstimator {
  private GasEstimator() {}

  /**
   * Limen's own estimate.
   *
   * @param methods only compared with the estimate, to warn when they disagree
   */
  public static Estimate estimate(PreparedTest test, List<MethodResult> methods) {
    return estimate(test, methods, Optional.empty());
  }

  /** The estimate of models other than those that ship, for measuring them. */
  public static Estimate estimate(PreparedTest test, Function<Course, GasModel> models) {
    return estimate(test, List.of(), Optional.of(models));
  }

  private static Estimate estimate(
      PreparedTest test, List<MethodResult> methods, Optional<Function<Course, GasModel>> models) {
    Optional<String> fault = Plausibility.ofRows(test);
    if (fault.isPresent()) {
      return Estimate.none(fault.get());
    }
    Course course = Course.of(test);
    fault = Plausibility.ofCourse(test, course);
    if (fault.isPresent()) {
      return Estimate.none(fault.get());
    }
    GasModel model = models.isPresent() ? models.get().apply(course) : ModelFormat.shipped(course);
    Evidence evidence = Evidence.of(course);
    Verdict vt1 = Verdict.first(test, evidence, model);
    Verdict vt2 = Verdict.second(test, evidence, model, vt1);

    List<String> warnings = new ArrayList<>(BreathingFaults.in(test, course));
    warnings.addAll(Reservations.about(course, vt1, vt2, methods));
    return new Estimate(
        vt1.threshold(),
        vt2.threshold(),
        Basis.GAS_EXCHANGE,
        Explanation.of(course, vt1, vt2),
        warnings,
        EvidencePlots.of(course, vt1, vt2));
  }
}
