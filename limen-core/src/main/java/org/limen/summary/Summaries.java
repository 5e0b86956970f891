package org.limen.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.prepare.PreparedTest;
import org.limen.prepare.RestAndPeak;
import org.limen.recording.Channel;
import org.limen.result.Index;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.result.Zone;

/** Works out what is reported beside the thresholds. */
public final class Summaries {
  private Summaries() {}

  /** The summary of a test with these thresholds. */
  public static Summary of(PreparedTest test, ThresholdPair thresholds) {
    Map<Channel, Double> rest = Collections.unmodifiableMap(RestAndPeak.rest(test));
    Map<Channel, Double> peak = Collections.unmodifiableMap(RestAndPeak.peak(test));

    Map<Channel, Double> atPeakVo2 = AtPeakVo2.of(test);
    if (test.exercise().size() == 0) {
      return new Summary(rest, peak, List.of(), Optional.empty(), List.of(), atPeakVo2);
    }
    double peakRer = GasIndices.peakRer(test);
    List<Index> indices = new ArrayList<>(GasIndices.of(test, thresholds, peak, peakRer));
    indices.addAll(PowerIndices.of(test, thresholds));
    indices.removeIf(index -> !Double.isFinite(index.value()));
    return new Summary(
        rest,
        peak,
        List.copyOf(indices),
        test.phases().incremental().isPresent()
            ? EffortCriteria.of(test, peakRer)
            : Optional.empty(),
        zones(thresholds, peak),
        atPeakVo2);
  }

  private static List<Zone> zones(ThresholdPair thresholds, Map<Channel, Double> peak) {
    if (!(thresholds.vt1() instanceof Threshold.Found vt1
        && thresholds.vt2() instanceof Threshold.Found vt2)) {
      return List.of();
    }
    Map<Channel, Double> first = limits(vt1.values());
    Map<Channel, Double> second = limits(vt2.values());
    return first.isEmpty()
        ? List.of()
        : List.of(
            new Zone(1, "moderate", Map.of(), first),
            new Zone(2, "heavy", first, second),
            new Zone(3, "severe", second, limits(peak)));
  }

  private static Map<Channel, Double> limits(Map<Channel, Double> values) {
    Map<Channel, Double> limits = new EnumMap<>(Channel.class);
    limits.putAll(values);
    limits.keySet().removeIf(channel -> channel != Channel.HR && !channel.isLoad());
    return Collections.unmodifiableMap(limits);
  }
}
