package org.limen.result;

import java.util.Map;
import org.limen.recording.Channel;

/**
 * A training zone. The first has no lower limits, and the third ends at the peak.
 *
 * @param number 1 below VT1, 2 between the thresholds, 3 above VT2
 * @param name moderate, heavy or severe
 * @param from the lower limits in heart rate and load
 * @param to the upper limits in heart rate and load
 */
public record Zone(int number, String name, Map<Channel, Double> from, Map<Channel, Double> to) {}
