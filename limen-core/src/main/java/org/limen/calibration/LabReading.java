package org.limen.calibration;

import java.util.Optional;
import org.limen.analysis.Analysis;
import org.limen.estimate.profile.Guides;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.workings.Workings;

/** One threshold of one test as a laboratory read it, reduced to what a profile learns from. */
public sealed interface LabReading {
  /** The test's name, for messages. It never enters a profile. */
  String test();

  ThresholdKind kind();

  /** Who placed a threshold. */
  enum Origin {
    /** A reader who was blind, or who moved it. */
    READER,
    /** A reader who saw Limen's suggestion and left it where it was. */
    ACCEPTED,
    /** The author of a table of reference thresholds. */
    TABLE
  }

  /**
   * A reading beside Limen's own estimate.
   *
   * @param value the reading, in the unit of the estimate
   * @param repeatsLimen whether it was given as Limen's own value, to the last digit
   */
  record Usable(
      String test,
      ThresholdKind kind,
      Basis basis,
      Origin origin,
      double value,
      Guides guides,
      boolean repeatsLimen)
      implements LabReading {}

  /**
   * A reading that teaches nothing.
   *
   * @param reason why, as a sentence
   */
  record LeftOut(String test, ThresholdKind kind, String reason) implements LabReading {}

  /**
   * Sets a reading beside an analysis.
   *
   * @param analysis of the data as the reader had them, by an analyzer without a profile
   * @param mark the reading, as a time or a VO2, heart rate, power or speed
   */
  static LabReading of(
      String test, Analysis analysis, ThresholdKind kind, Mark mark, Origin origin) {
    Workings workings = analysis.workings();
    Optional<Guides> guides =
        Guides.of(workings.test(), workings.estimate(), analysis.methods(), kind);
    if (guides.isEmpty()) {
      return new LeftOut(test, kind, "Limen finds no " + kind + " in this test.");
    }
    Channel channel = Guides.channel(analysis.basis());
    Double value = mark.values().get(channel);
    if (value == null && mark.time().isPresent()) {
      value = analysis.at(mark.time().getAsDouble()).values().get(channel);
    }
    return value == null
        ? new LeftOut(test, kind, "The reading lies outside the incremental phase.")
        : new Usable(test, kind, analysis.basis(), origin, value, guides.get(), false);
  }
}
