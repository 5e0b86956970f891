package org.limen.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.estimate.Estimate;
import org.limen.estimate.profile.Guides;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.settings.Correction;
import org.limen.settings.Profile;

/**
 * What was learned from a laboratory's readings.
 *
 * @param profile absent if no threshold has enough readings
 * @param outcomes one for each basis and threshold that has a usable reading
 * @param leftOut the readings that taught nothing
 */
public record Calibration(
    Optional<Profile> profile, List<Outcome> outcomes, List<LabReading.LeftOut> leftOut) {
  /** A threshold is calibrated from this many of the laboratory's own readings. */
  public static final int MIN_READINGS = 8;

  /** With fewer readings than this, more would still help. */
  public static final int ADVISED_READINGS = 20;

  /** What a profile does for one threshold. */
  public enum Verdict {
    /** It moves the threshold and sets its interval. */
    HELPS,
    /** Moving the threshold brings no gain, so it only sets the interval. */
    NO_GAIN,
    /** It leaves the threshold alone. */
    TOO_FEW
  }

  /**
   * How one threshold fared.
   *
   * @param readings how many were the laboratory's own
   * @param accepted how many more only accepted Limen's suggestion
   * @param correction with the errors before and after; absent if there are too few readings
   * @param outliers the tests whose reading lies so far from the others that it hardly counted
   */
  public record Outcome(
      Basis basis,
      ThresholdKind kind,
      Verdict verdict,
      int readings,
      int accepted,
      Optional<Correction> correction,
      List<String> outliers) {
    /** The channel in whose unit the errors are. */
    public Channel channel() {
      return Guides.channel(basis);
    }
  }

  /** Learns a profile of this name. The order of the readings does not matter. */
  public static Calibration of(String name, List<LabReading> readings) {
    List<Outcome> outcomes = new ArrayList<>();
    List<LabReading.LeftOut> leftOut = new ArrayList<>();
    List<LabReading.Usable> usable = new ArrayList<>();
    for (LabReading reading : readings) {
      if (reading instanceof LabReading.Usable one) {
        usable.add(one);
      } else if (reading instanceof LabReading.LeftOut one) {
        leftOut.add(one);
      }
    }
    for (Basis basis : Basis.values()) {
      for (ThresholdKind kind : ThresholdKind.values()) {
        List<LabReading.Usable> own =
            usable.stream().filter(each -> each.basis() == basis && each.kind() == kind).toList();
        if (!own.isEmpty()) {
          outcomes.add(outcome(basis, kind, own));
        }
      }
    }
    List<Correction> corrections =
        outcomes.stream().flatMap(each -> each.correction().stream()).toList();
    return new Calibration(
        corrections.isEmpty()
            ? Optional.empty()
            : Optional.of(new Profile(name, Estimate.VERSION, corrections)),
        outcomes,
        leftOut);
  }

  private static Outcome outcome(Basis basis, ThresholdKind kind, List<LabReading.Usable> all) {
    List<LabReading.Usable> own =
        all.stream().filter(each -> each.origin() != LabReading.Origin.ACCEPTED).toList();
    int accepted = all.size() - own.size();
    if (own.size() < MIN_READINGS) {
      return new Outcome(
          basis, kind, Verdict.TOO_FEW, own.size(), accepted, Optional.empty(), List.of());
    }
    double before = 0;
    double after = 0;
    for (LabReading.Usable reading : own) {
      List<LabReading.Usable> others = new ArrayList<>(own);
      others.remove(reading);
      before += Math.abs(reading.value() - reading.guides().value()) / own.size();
      after +=
          Math.abs(reading.value() - reading.guides().corrected(offset(others), List.of()))
              / own.size();
    }
    boolean helps = after < before;
    Correction correction =
        new Correction(
            basis,
            kind,
            helps ? offset(own) : 0,
            List.of(),
            1,
            new Correction.Trial(own.size(), accepted, before, after));
    return new Outcome(
        basis,
        kind,
        helps ? Verdict.HELPS : Verdict.NO_GAIN,
        own.size(),
        accepted,
        Optional.of(correction),
        List.of());
  }

  private static double offset(List<LabReading.Usable> readings) {
    double[] gaps =
        readings.stream()
            .mapToDouble(each -> (each.value() - each.guides().value()) / each.guides().peak())
            .toArray();
    return Math.round(1e4 * ArrayMath.median(gaps)) / 1e4;
  }
}
