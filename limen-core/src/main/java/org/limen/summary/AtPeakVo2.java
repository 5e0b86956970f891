package org.limen.summary;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.limen.fit.ArrayMath;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.prepare.TimeAverages;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;

/** The values at peak exercise: every channel in the 30 s in which VO2 is highest. */
final class AtPeakVo2 {
  private AtPeakVo2() {}

  /** Each channel's mean in that window; none without VO2. */
  static Map<Channel, Double> of(PreparedTest test) {
    Rows rows = test.phases().incremental().isPresent() ? test.incremental() : test.rows();
    Signal vo2 = rows.signal(Channel.VO2);
    if (vo2.isEmpty()) {
      return Map.of();
    }
    Signal means = TimeAverages.rolling(vo2, RestAndPeak.PEAK_SECONDS);
    int highest = 0;
    for (int i = 1; i < means.size(); i++) {
      highest = means.value(i) > means.value(highest) ? i : highest;
    }
    double centre = means.time(highest);
    Span breaths = new Span(vo2.time(highest), lastOfWindow(vo2, highest, centre));
    Span around =
        new Span(centre - RestAndPeak.PEAK_SECONDS / 2, centre + RestAndPeak.PEAK_SECONDS / 2);

    Map<Channel, Double> values = new EnumMap<>(Channel.class);
    for (Channel channel : rows.channels()) {
      Signal inside = rows.signal(channel).within(breaths);
      // Another device's samples can all fall between a cart's sparse rows.
      Signal used = inside.isEmpty() ? rows.signal(channel).within(around) : inside;
      if (!used.isEmpty()) {
        values.put(channel, ArrayMath.mean(used.values()));
      }
    }
    values.put(Channel.VO2, means.value(highest));
    return Collections.unmodifiableMap(values);
  }

  /** A rolling mean stands at the mean time of its values, which tells where they end. */
  private static double lastOfWindow(Signal signal, int first, double centre) {
    int last = first;
    double balance = signal.time(first) - centre;
    while (balance < -1e-3 && last + 1 < signal.size()) {
      balance += signal.time(++last) - centre;
    }
    return signal.time(last);
  }
}
