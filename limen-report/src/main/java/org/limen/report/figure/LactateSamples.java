package org.limen.report.figure;

import java.util.List;
import java.util.Optional;
import org.limen.analysis.Analysis;
import org.limen.method.Finding;
import org.limen.method.Method;
import org.limen.method.blood.LactateCurve;
import org.limen.method.blood.LactateMethods;
import org.limen.method.blood.Stages;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.report.words.ThresholdText;
import org.limen.result.MethodResult;

/**
 * A lactate test as the final result has it: every sample, and the curve through those that the
 * reader kept.
 */
public final class LactateSamples {
  private final PreparedTest test;
  private final Stages drawn;
  private final Optional<LactateCurve> curve;
  private final List<MethodResult> methods;

  private LactateSamples(Analysis analysis, PreparedTest test, Stages drawn) {
    this.test = test;
    this.drawn = drawn;
    curve = LactateCurve.of(test);
    // The analysis holds the results without a reader's settings; with a reading they are found
    // again.
    boolean read = analysis.finalResult().reading().isPresent();
    methods =
        LactateMethods.all().stream()
            .flatMap(
                method ->
                    analysis
                        .method(method.info().id())
                        .map(automatic -> read ? result(method, method.find(test)) : automatic)
                        .stream())
            .toList();
  }

  /** The samples of a test whose thresholds are read from lactate. */
  public static Optional<LactateSamples> of(Analysis analysis) {
    PreparedTest test = analysis.workings().finalTest();
    if (!ThresholdText.of(analysis).isLactate()) {
      return Optional.empty();
    }
    return Stages.of(test.withoutExclusions())
        .map(drawn -> new LactateSamples(analysis, test, drawn));
  }

  /** The channel along which the stages rise. */
  public Channel load() {
    return drawn.load();
  }

  /** Each stage that has a sample, those that were left out included. */
  public List<Stages.Stage> all() {
    return drawn.sampled();
  }

  /** Whether the reader left out what was measured at a time. */
  public boolean isLeftOut(double time) {
    return test.rows().within(new Span(time, time)).signal(Channel.LACTATE).isEmpty();
  }

  /** The curve, unless too few samples are left. */
  public Optional<LactateCurve> curve() {
    return curve;
  }

  /** What each chosen lactate method finds on those samples. */
  public List<MethodResult> methods() {
    return methods;
  }

  private static MethodResult result(Method method, Finding finding) {
    return new MethodResult(
        method.info(),
        List.of(),
        finding.vt1(),
        finding.vt2(),
        finding.details(),
        finding.warnings());
  }
}
