package org.limen.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.recording.Channel;

/**
 * What is reported beside the thresholds.
 *
 * @param rest each channel's mean at rest; empty without a rest phase
 * @param peak each channel's highest 30 s mean
 * @param indices efficiency and load figures, those that the recording allows
 * @param effort whether the effort was maximal; absent without an incremental phase
 * @param zones the three training zones; empty unless both thresholds were found
 * @param atPeakVo2 each channel's mean in the 30 s in which VO2 is highest; empty without VO2
 */
public record Summary(
    Map<Channel, Double> rest,
    Map<Channel, Double> peak,
    List<Index> indices,
    Optional<Effort> effort,
    List<Zone> zones,
    Map<Channel, Double> atPeakVo2) {

  /** A summary without the values at peak VO2. */
  public Summary(
      Map<Channel, Double> rest,
      Map<Channel, Double> peak,
      List<Index> indices,
      Optional<Effort> effort,
      List<Zone> zones) {
    this(rest, peak, indices, effort, zones, Map.of());
  }

  /** The index with this key, if the recording allows it. */
  public Optional<Index> index(String key) {
    return indices.stream().filter(index -> index.key().equals(key)).findFirst();
  }
}
