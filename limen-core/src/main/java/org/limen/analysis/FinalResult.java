package org.limen.analysis;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Phases;
import org.limen.result.Reviewed;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Settings;

/**
 * The result to act on: a reader's confirmed reading, with all that follows from it and from the
 * reader's settings; or, until there is one, Limen's suggestion. Immutable.
 */
public final class FinalResult implements ThresholdPair {
  private final Optional<Reviewed> reading;
  private final ThresholdPair thresholds;
  private final PreparedTest test;
  private final Summary summary;

  FinalResult(
      Optional<Reviewed> reading, ThresholdPair thresholds, PreparedTest test, Summary summary) {
    this.reading = reading;
    this.thresholds = thresholds;
    this.test = test;
    this.summary = summary;
  }

  /** The reading that this follows; absent if it is Limen's suggestion. */
  public Optional<Reviewed> reading() {
    return reading;
  }

  /** {@code reader} or {@code limen}, as in JSON. */
  public String by() {
    return reading.isPresent() ? "reader" : "limen";
  }

  @Override
  public Threshold vt1() {
    return thresholds.vt1();
  }

  @Override
  public Threshold vt2() {
    return thresholds.vt2();
  }

  /** The settings under which the thresholds were placed. */
  public Settings settings() {
    return test.settings();
  }

  /** The phases under those settings. */
  public Phases phases() {
    return test.phases();
  }

  /** Rest and peak values, effort, efficiency and zones, for these thresholds and settings. */
  public Summary summary() {
    return summary;
  }

  /** The body mass in kg: the reader's, or else the recording's. */
  public OptionalDouble mass() {
    return test.recording().mass();
  }

  /** A threshold's VO2 in percent of this result's peak, where both are known. */
  public OptionalDouble percentOfPeakVo2(Threshold.Found threshold) {
    Double peak = summary.peak().get(Channel.VO2);
    return peak != null && peak > 0 && threshold.has(Channel.VO2)
        ? OptionalDouble.of(100 * threshold.value(Channel.VO2) / peak)
        : OptionalDouble.empty();
  }

  /** The VO2 among these values in ml/kg/min, where it and the body mass are known. */
  public OptionalDouble vo2PerKg(Map<Channel, Double> values) {
    Double vo2 = values.get(Channel.VO2);
    return vo2 != null && mass().isPresent()
        ? OptionalDouble.of(vo2 / mass().getAsDouble())
        : OptionalDouble.empty();
  }
}
