package org.limen.lab.calibration.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.limen.estimate.gas.features.Features;
import org.limen.estimate.gas.features.SampledTraces;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.settings.Settings;

/**
 * A test that has no labels, but is known to have gone to exhaustion. It teaches only whether VT2
 * was reached, on the assumption that VT2 lies in the last 40% of its incremental phase.
 *
 * @param recording the test, with its own phases and load
 */
public record ExhaustiveTest(Recording recording) {
  /** Up to this share of the incremental phase, the test is taken to be short of VT2. */
  static final double SHORT_OF_VT2 = 0.6;

  public PreparedTest prepare() {
    return PreparedTest.of(recording, Settings.withDefaults());
  }

  /** The test as if it had ended at a share of its incremental phase. */
  public PreparedTest stopped(double share) {
    return between(0, share);
  }

  /** The same, with the start moved by some seconds. */
  private PreparedTest between(double shift, double share) {
    PreparedTest whole = prepare();
    if (whole.phases().incremental().isEmpty()) {
      return whole;
    }
    Span span = whole.span();
    Settings limits = Settings.withDefaults().withStart(span.start() + shift);
    return PreparedTest.of(recording, limits.withEnd(span.start() + share * span.duration()));
  }

  /** What the gate of VT2 is to learn from it. */
  public List<ReachedExample> examples(boolean ventilation, SplittableRandom random) {
    Rows rows = recording.rows();
    Rows kept = ventilation ? rows : rows.without(Channel.VE).without(Channel.PETCO2);
    ExhaustiveTest test = new ExhaustiveTest(recording.toBuilder().rows(kept).build());
    List<ReachedExample> examples = new ArrayList<>();
    // The limits vary as they do between phases that are marked and phases that are found.
    for (double share :
        new double[] {1.02, 1, 0.985, 0.97, random.nextDouble(0.4, SHORT_OF_VT2), SHORT_OF_VT2}) {
      PreparedTest prepared = test.between(random.nextDouble(-30, 30), share);
      if (prepared.has(Channel.VO2) && prepared.has(Channel.VCO2)) {
        SampledTraces sampled = SampledTraces.of(prepared);
        if (sampled.hasVentilation() == ventilation) {
          examples.add(new ReachedExample(Features.of(sampled), share > SHORT_OF_VT2));
        }
      }
    }
    return examples;
  }
}
