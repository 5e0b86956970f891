package org.limen.estimate.heart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.estimate.Guides;
import org.limen.estimate.ThresholdInterval;
import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.prepare.Trend;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Interval;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.text.Text;

/** What each method without a mask makes of the top-level thresholds. */
final class HeartThresholds {
  /** In the paper's nine men, the transition lay within 1.7 min of RER 0.95. */
  private static final double RR_QRS_MARGIN_SECONDS = 120;

  private static final String LESS_CERTAIN = "Without gas exchange the result is less certain. ";

  private final PreparedTest test;
  private final Trend rate;
  private final double peak;

  /** For a test that has a heart rate. */
  HeartThresholds(PreparedTest test) {
    this.test = test;
    rate = test.trend(Channel.HR);
    peak = RestAndPeak.peak(Channel.HR, test.incremental().signal(Channel.HR));
  }

  HeartThreshold byAlpha(ThresholdKind kind, ThresholdPair alpha) {
    Threshold own = alpha.threshold(kind);
    if (kind == ThresholdKind.VT1 && own instanceof Threshold.NotReached) {
      // The crossing often comes well after VT1, so its absence does not show that VT1 is absent.
      return HeartThreshold.indeterminate(
          "DFA α1 never fell through 0.75; the test may have ended before VT1 or soon after it.");
    }
    double ofPeak = HeartRule.shareOfPeak(kind).between();
    if (!(own instanceof Threshold.Found found)) {
      // After hard warm-up bouts, α1 can stay under 0.75 even in a walk.
      return alpha.vt2() instanceof Threshold.Found
          ? at(
              kind,
              ofPeak * peak,
              HeartRule.PEAK,
              Map.of(),
              "%s is %s%% of the peak of %s bpm. DFA α1 shows that the test was hard, but no clear fall through 0.75."
                  .formatted(kind, Text.whole(100 * ofPeak), Text.whole(peak)))
          : HeartThreshold.absent(own);
    }
    double crossing = rate.at(found.time());
    double share = HeartRule.shareOfCrossing(kind).between();
    double bpm = share * crossing;
    String basis =
        Text.whole(100 * share)
            + "% of the "
            + Text.whole(crossing)
            + " bpm at which DFA α1 fell through "
            + (kind == ThresholdKind.VT1 ? "0.75" : "0.5");
    if (!(alpha.vt2() instanceof Threshold.Found)) {
      String why = ". The peak heart rate is not used, as the test may have stopped early.";
      return at(kind, bpm, HeartRule.ALPHA, Map.of(), kind + " is " + basis + why);
    }
    return at(
        kind,
        HeartRule.ALPHA_WEIGHT * bpm + (1 - HeartRule.ALPHA_WEIGHT) * ofPeak * peak,
        HeartRule.ALPHA_AND_PEAK,
        Map.of("dfa-a1", crossing),
        "%s is a weighted mean of %s, and %s%% of the peak of %s bpm."
            .formatted(kind, basis, Text.whole(100 * ofPeak), Text.whole(peak)));
  }

  HeartThreshold byOximeter(ThresholdKind kind, ThresholdPair slope) {
    if (!(slope.threshold(kind) instanceof Threshold.Found found)) {
      return HeartThreshold.absent(slope.threshold(kind));
    }
    double bpm = found.has(Channel.HR) ? found.value(Channel.HR) : rate.at(found.time());
    return new HeartThreshold(
        ThresholdInterval.around(
            test, found.with(Channel.HR, bpm), Channel.HR, HeartRule.OXIMETER.margin(kind)),
        kind + " is " + (kind == ThresholdKind.VT1 ? "ST" : "ST2") + " of the SpO2-slope method.",
        List.of(
            error(HeartRule.OXIMETER, "the pulse of 18 young athletes, with SpO2 held constant,"),
            "The SpO2-slope method is experimental. It finds two breaks in any rising pulse, so"
                + " they are too low if the test stopped well short of exhaustion."));
  }

  HeartThreshold byRelationship(ThresholdPair relationship) {
    if (!(relationship.vt1() instanceof Threshold.Found found)) {
      return HeartThreshold.absent(relationship.vt1());
    }
    Span span = test.span();
    Interval times =
        new Interval(
            span.clamp(found.time() - RR_QRS_MARGIN_SECONDS),
            span.clamp(found.time() + RR_QRS_MARGIN_SECONDS));
    return new HeartThreshold(
        test.at(found.time(), times),
        "VT1 is the jump in the RR-QRS relationship.",
        List.of(
            LESS_CERTAIN
                + "VT1 rests on an experimental method whose error is unmeasured. In its paper's"
                + " nine men it lay within 1.7 min of RER 0.95; the interval stands on that"
                + " alone."));
  }

  private HeartThreshold at(
      ThresholdKind kind,
      double bpm,
      HeartRule rule,
      Map<String, Double> methods,
      String explanation) {
    List<String> warnings = new ArrayList<>();
    warnings.add(
        rule == HeartRule.PEAK
            ? "VT1 is only a usual share of the peak heart rate, because DFA α1 shows no clear fall through 0.75. On the tests of young athletes, and with no laboratory profile, that share was off by "
                + Text.whole(rule.meanError(kind))
                + " bpm on average."
            : error(rule, "the tests of young athletes, and with no laboratory profile,"));
    if (rule == HeartRule.ALPHA) {
      warnings.add(
          "The test seems to have stopped early. In such tests this VT1 tends to be too low.");
    }
    double lowest = ArrayMath.min(rate.course().values());
    if (bpm < lowest) {
      String early =
          "Heart rhythm puts %s near %s bpm, which was passed before the increments began."
              .formatted(kind, Text.whole(bpm));
      if (bpm < lowest - rule.meanError(kind)) {
        return HeartThreshold.indeterminate(early + " Start at a lower load.");
      }
      warnings.add(early + " It is shown at their start.");
    }
    Threshold.Found found = test.at(Channel.HR, Math.max(lowest, Math.min(peak, bpm)));
    Guides guides = Guides.of(found.value(Channel.HR), rule.margin(kind), peak, methods);
    return new HeartThreshold(
        ThresholdInterval.around(test, found, Channel.HR, guides.margin()),
        explanation,
        warnings,
        Optional.of(rule == HeartRule.ALPHA_AND_PEAK ? guides.withPeak() : guides));
  }

  private static String error(HeartRule rule, String sample) {
    return LESS_CERTAIN
        + "On %s this rule was off by %s bpm at VT1 and %s bpm at VT2 on average."
            .formatted(
                sample,
                Text.whole(rule.meanError(ThresholdKind.VT1)),
                Text.whole(rule.meanError(ThresholdKind.VT2)));
  }
}
