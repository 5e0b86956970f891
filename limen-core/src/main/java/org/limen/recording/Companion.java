package org.limen.recording;

import java.util.List;

/**
 * Another recording of the same test, whose rows were joined to this one.
 *
 * @param source where it came from
 * @param offset the seconds added to its clock
 * @param alignment how the offset was settled
 * @param channels what it brought
 */
public record Companion(Source source, double offset, Alignment alignment, List<Channel> channels) {
  /** Keeps a copy of the channels. */
  public Companion {
    channels = List.copyOf(channels);
  }

  /** How two clocks were brought together. */
  public enum Alignment {
    /** The user gave the offset. */
    GIVEN,
    /** The offset that best matches the two heart rates. */
    HEART_RATE,
    /** Nothing to match, so the clocks were taken to agree. */
    ASSUMED,
    /** A step table without a clock, whose samples went to the stages that have their loads. */
    LOAD
  }
}
