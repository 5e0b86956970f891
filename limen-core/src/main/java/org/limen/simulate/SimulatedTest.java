package org.limen.simulate;

import org.limen.recording.Phases;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/**
 * A synthetic test and the truth behind it.
 *
 * @param recording what a cart would write: breaths, heart rate and power, and no phase marks
 * @param course the noise-free response each second, lactate and bicarbonate included
 * @param phases the true phases
 * @param vt1 the true VT1
 * @param vt2 the true VT2
 */
public record SimulatedTest(
    Recording recording, Rows course, Phases phases, Threshold vt1, Threshold vt2)
    implements ThresholdPair {}
