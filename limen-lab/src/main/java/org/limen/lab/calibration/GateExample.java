package org.limen.lab.calibration;

import org.limen.estimate.gas.Evidence;

/**
 * A test of which only one thing is known.
 *
 * @param evidence what the model sees
 * @param passed whether it passed the threshold
 */
record GateExample(Evidence evidence, boolean passed) {}
