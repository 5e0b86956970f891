package org.limen.estimate.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.limen.estimate.Estimate;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.result.Interval;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.settings.Correction;

/**
 * One threshold of Limen's own estimate, with the values that a laboratory may follow instead.
 *
 * @param value the estimate, in the unit of its {@link #channel}
 * @param margin half the width of its 95% interval
 * @param peak the test's peak in that unit
 * @param gaps how far each guide lies above the estimate, as a share of the peak
 */
public record Guides(double value, double margin, double peak, Map<String, Double> gaps) {
  /** The name of the peak as a guide. To follow it is to read at a fixed share of the peak. */
  public static final String PEAK = "peak";

  /** A method that is farther than this from its usual place has failed, and pulls no harder. */
  private static final double MAX_SURPRISE = 0.2;

  /** The channel in which an estimate of this basis is measured. */
  public static Channel channel(Basis basis) {
    return basis == Basis.HEART ? Channel.HR : Channel.VO2;
  }

  /** The guides of a threshold, if the estimate found it. */
  public static Optional<Guides> of(
      PreparedTest test, Estimate estimate, List<MethodResult> methods, ThresholdKind kind) {
    Channel channel = channel(estimate.basis());
    if (!(estimate.threshold(kind) instanceof Threshold.Found own)
        || own.interval(channel).isEmpty()) {
      return Optional.empty();
    }
    double value = own.value(channel);
    double peak = RestAndPeak.peak(channel, test.incremental().signal(channel));
    Map<String, Double> gaps = new TreeMap<>();
    for (MethodResult method : methods) {
      if (method.threshold(kind) instanceof Threshold.Found found && found.has(channel)) {
        gaps.put(method.id(), (found.value(channel) - value) / peak);
      }
    }
    // A share of the peak means something else in a test that stopped early.
    if (estimate.vt2() instanceof Threshold.Found) {
      gaps.put(PEAK, 1 - value / peak);
    }
    Interval range = own.interval(channel).orElseThrow();
    return Optional.of(
        new Guides(value, Math.max(value - range.low(), range.high() - value), peak, gaps));
  }

  /** How far a guide lies above its usual place; 0 if this test lacks it. */
  public double surprise(String guide, double usualGap) {
    return Math.max(
        -MAX_SURPRISE, Math.min(MAX_SURPRISE, gaps.getOrDefault(guide, usualGap) - usualGap));
  }

  /** The value after a correction with this offset and these terms. */
  public double corrected(double offset, List<Correction.Term> terms) {
    double shift = offset;
    for (Correction.Term term : terms) {
      shift += term.weight() * surprise(term.guide(), term.usualGap());
    }
    return value + peak * shift;
  }
}
