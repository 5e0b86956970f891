package org.limen.training;

import java.util.Optional;
import java.util.stream.Stream;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Ergometer;
import org.limen.recording.Recording;

/** Picks the load that a person trains by. */
public final class Loads {
  private Loads() {}

  /** Speed on a treadmill, whose power is only computed; else power, if there is one. */
  public static Optional<Channel> mainOf(PreparedTest test) {
    boolean treadmill = test.recording().ergometer().equals(Optional.of(Ergometer.TREADMILL));
    return (treadmill
            ? Stream.of(Channel.SPEED, Channel.POWER)
            : Stream.of(Channel.POWER, Channel.SPEED))
        .filter(test.rows()::has)
        .findFirst();
  }

  /** Whether a speed is best given as minutes for a kilometre, as it is off a bicycle. */
  public static boolean hasPace(Recording recording) {
    return !recording.ergometer().equals(Optional.of(Ergometer.CYCLE));
  }
}
