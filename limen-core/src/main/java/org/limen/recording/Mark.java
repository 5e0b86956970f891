package org.limen.recording;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A threshold that the cart or its operator marked. It is shown and feeds no estimate.
 *
 * @param time seconds on the recording's clock, where the file gives them
 * @param values what the file states at the mark; may be empty if it gives the time
 */
public record Mark(OptionalDouble time, Map<Channel, Double> values) {
  /** Keeps a copy of the values. */
  public Mark {
    values = Map.copyOf(values);
  }
}
