package org.limen.analysis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.join.Gaps;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Phases;
import org.limen.recording.Recording;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.result.Gap;
import org.limen.result.MethodResult;
import org.limen.result.Reviewed;
import org.limen.result.Summary;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Settings;
import org.limen.workings.Workings;

/** Everything that Limen found in one test. Immutable. */
public final class Analysis implements ThresholdPair {
  private final Workings workings;
  private final List<MethodResult> methods;
  private final Summary summary;
  private final List<String> warnings;
  private final List<Reviewed> reviewed;

  Analysis(
      Workings workings,
      List<MethodResult> methods,
      Summary summary,
      List<String> warnings,
      List<Reviewed> reviewed) {
    this.workings = workings;
    this.methods = List.copyOf(methods);
    this.summary = summary;
    this.warnings = List.copyOf(warnings);
    this.reviewed = List.copyOf(reviewed);
  }

  /** Limen's own estimate of the anaerobic threshold. */
  @Override
  public Threshold vt1() {
    return workings.estimate().vt1();
  }

  /** Limen's own estimate of respiratory compensation. */
  @Override
  public Threshold vt2() {
    return workings.estimate().vt2();
  }

  /** What the estimate rests on. */
  public Basis basis() {
    return workings.estimate().basis();
  }

  /** Why the estimate lies where it does, as sentences. */
  public List<String> explanation() {
    return workings.estimate().explanation();
  }

  /** What each chosen method found, those that lacked a signal included. */
  public List<MethodResult> methods() {
    return methods;
  }

  /** What one method found, if it was chosen. */
  public Optional<MethodResult> method(String id) {
    return methods.stream().filter(result -> result.id().equals(id)).findFirst();
  }

  /** The recording as it was read, with its source and the guesses that reading needed. */
  public Recording recording() {
    return workings.test().recording();
  }

  /** The settings that gave this result. */
  public Settings settings() {
    return workings.test().settings();
  }

  /** The phases that the methods used. */
  public Phases phases() {
    return workings.test().phases();
  }

  /** Rest and peak values, effort, efficiency and zones. */
  public Summary summary() {
    return summary;
  }

  /** A threshold's VO2 in percent of the peak, where both are known. */
  public OptionalDouble percentOfPeakVo2(Threshold.Found threshold) {
    Double peak = summary.peak().get(Channel.VO2);
    return peak != null && peak > 0 && threshold.has(Channel.VO2)
        ? OptionalDouble.of(100 * threshold.value(Channel.VO2) / peak)
        : OptionalDouble.empty();
  }

  /** The thresholds that the file marks, with the file's values over Limen's trends. */
  public Map<ThresholdKind, Mark> marked() {
    Map<ThresholdKind, Mark> marked = new EnumMap<>(ThresholdKind.class);
    for (Map.Entry<ThresholdKind, Mark> entry : recording().marks().entrySet()) {
      Mark mark = entry.getValue();
      Map<Channel, Double> values = new HashMap<>();
      if (mark.time().isPresent()) {
        values.putAll(at(mark.time().getAsDouble()).values());
      }
      values.putAll(mark.values());
      marked.put(entry.getKey(), new Mark(mark.time(), values));
    }
    return marked;
  }

  /** How far each ECG, chest-strap and oximeter method lies from the gas-exchange thresholds. */
  public List<Gap> gaps() {
    return basis() == Basis.GAS_EXCHANGE ? Gaps.between(this, methods) : List.of();
  }

  /** What a reader should check: the file, the phases and the estimate. Methods have their own. */
  public List<String> warnings() {
    return warnings;
  }

  /** What readers confirmed. */
  public List<Reviewed> reviewed() {
    return reviewed;
  }

  /** A copy that carries what readers confirmed. */
  public Analysis withReviewed(List<Reviewed> readings) {
    return new Analysis(workings, methods, summary, warnings, readings);
  }

  /** The smoothed values at a time in the incremental phase, as for a threshold placed there. */
  public Threshold.Found at(double time) {
    return workings.test().at(time);
  }

  /** The steps behind the result, for Limen's own pages. Not public API: it may change. */
  public Workings workings() {
    return workings;
  }
}
