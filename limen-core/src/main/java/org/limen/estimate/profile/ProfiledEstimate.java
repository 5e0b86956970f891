package org.limen.estimate.profile;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.estimate.Estimate;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.result.AppliedProfile;
import org.limen.result.Interval;
import org.limen.result.MethodResult;
import org.limen.result.Threshold;
import org.limen.settings.Correction;
import org.limen.settings.Profile;

/**
 * Limen's own estimate, moved to where a laboratory would read. A profile never decides whether a
 * threshold is found.
 *
 * @param estimate the estimate after the profile
 * @param profile what the profile did
 */
public record ProfiledEstimate(Estimate estimate, AppliedProfile profile) {
  /** Applies a profile to the estimate of a test. */
  public static ProfiledEstimate of(
      Profile profile, PreparedTest test, Estimate own, List<MethodResult> methods) {
    Map<ThresholdKind, Threshold> thresholds = new EnumMap<>(ThresholdKind.class);
    for (ThresholdKind kind : ThresholdKind.values()) {
      Optional<Correction> correction = profile.correction(own.basis(), kind);
      Optional<Guides> guides = Guides.of(test, own, methods, kind);
      if (correction.isPresent() && guides.isPresent()) {
        Correction c = correction.get();
        Channel channel = Guides.channel(own.basis());
        double value = guides.get().corrected(c.offset(), c.terms());
        double margin = c.intervalFactor() * guides.get().margin();
        thresholds.put(
            kind,
            test.at(channel, value)
                .withInterval(channel, new Interval(value - margin, value + margin)));
      }
    }
    return new ProfiledEstimate(
        new Estimate(
            thresholds.getOrDefault(ThresholdKind.VT1, own.vt1()),
            thresholds.getOrDefault(ThresholdKind.VT2, own.vt2()),
            own.basis(),
            own.explanation(),
            own.warnings(),
            own.evidence(),
            own.absence()),
        new AppliedProfile(profile.name(), profile.id(), List.copyOf(thresholds.keySet())));
  }
}
