package org.limen.prepare;

import java.util.EnumMap;
import java.util.Map;
import org.limen.fit.ArrayMath;
import org.limen.fit.RunningMedian;
import org.limen.recording.Channel;
import org.limen.recording.Phase;
import org.limen.recording.Rows;
import org.limen.recording.Signal;
import org.limen.recording.Span;

/** A test's values at rest and at peak. */
public final class RestAndPeak {
  /** The length of the mean that counts as the peak, in seconds. */
  public static final double PEAK_SECONDS = 30;

  /** The sample of the last stage may be drawn this long after it. */
  public static final double LAST_SAMPLE_SECONDS = 60;

  /** A load that is written down no more often than this is a stage, and no blip. */
  private static final double STAGE_SECONDS = 20;

  private RestAndPeak() {}

  /** Each channel's mean over the rest phase; none without such a phase. */
  public static Map<Channel, Double> rest(PreparedTest test) {
    Map<Channel, Double> rest = new EnumMap<>(Channel.class);
    Rows rows = test.phases().get(Phase.REST).map(test.rows()::within).orElse(Rows.at());
    for (Channel channel : rows.channels()) {
      if (!channel.isLoad()) {
        rest.put(channel, ArrayMath.mean(rows.signal(channel).values()));
      }
    }
    return rest;
  }

  /** Each channel's peak in the incremental phase, or in the whole recording if there is none. */
  public static Map<Channel, Double> peak(PreparedTest test) {
    Rows rows = test.phases().incremental().isPresent() ? test.incremental() : test.rows();
    Map<Channel, Double> peak = new EnumMap<>(Channel.class);
    for (Channel channel : rows.channels()) {
      peak.put(channel, peak(channel, rows.signal(channel)));
    }
    test.phases()
        .incremental()
        .map(
            span ->
                test.rows()
                    .signal(Channel.LACTATE)
                    .within(new Span(span.start(), span.end() + LAST_SAMPLE_SECONDS)))
        .filter(samples -> !samples.isEmpty())
        .ifPresent(samples -> peak.put(Channel.LACTATE, peak(Channel.LACTATE, samples)));
    return peak;
  }

  /**
   * The highest 30 s mean; for a load the highest setting; and for a channel that does not rise
   * with effort, such as SpO2, the mean of the last 30 s.
   */
  public static double peak(Channel channel, Signal signal) {
    if (channel.isLoad()) {
      int last = signal.size() - 1;
      boolean stages = signal.time(last) - signal.time(0) >= STAGE_SECONDS * last;
      return ArrayMath.max(stages ? signal.values() : RunningMedian.of(signal.values(), 1));
    }
    double[] means = TimeAverages.rolling(signal, PEAK_SECONDS).values();
    return switch (channel) {
      case PETCO2, PETO2, SPO2, RR, QRS, HCO3, DBP -> means[means.length - 1];
      default -> ArrayMath.max(means);
    };
  }
}
