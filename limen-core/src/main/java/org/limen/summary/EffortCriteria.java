package org.limen.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.recording.Channel;
import org.limen.recording.Signal;
import org.limen.recording.Span;
import org.limen.result.Effort;

/** Judges the three criteria of Lotgering 1995, whose load rose every 30 s. */
final class EffortCriteria {
  private static final double MAX_RISE_PERCENT = 5;
  private static final double MIN_RER = 1;

  private EffortCriteria() {}

  /** The criteria, if at least the two that a verdict needs can be judged. */
  static Optional<Effort> of(PreparedTest test, double rer) {
    List<Effort.Criterion> criteria = new ArrayList<>();
    for (Channel channel : List.of(Channel.VO2, Channel.HR)) {
      double rise = lastRisePercent(test.incremental().signal(channel), test.span().end());
      if (Double.isFinite(rise)) {
        criteria.add(
            new Effort.Criterion(
                channel.shortName() + "_plateau",
                channel.label() + " rose by less than 5% in the last 30 s",
                rise,
                "%",
                rise < MAX_RISE_PERCENT));
      }
    }
    if (Double.isFinite(rer)) {
      criteria.add(new Effort.Criterion("rer", "RER above 1.0", rer, "", rer > MIN_RER));
    }
    return criteria.size() < 2 ? Optional.empty() : Optional.of(new Effort(List.copyOf(criteria)));
  }

  private static double lastRisePercent(Signal signal, double end) {
    return 100 * (meanBefore(signal, end) / meanBefore(signal, end - RestAndPeak.PEAK_SECONDS) - 1);
  }

  private static double meanBefore(Signal signal, double time) {
    return ArrayMath.mean(
        signal.within(new Span(time - RestAndPeak.PEAK_SECONDS + 1e-6, time + 1e-6)).values());
  }
}
