package org.limen.lab.calibration.data;

import org.limen.estimate.gas.features.Features;

/**
 * A test of which only one thing is known.
 *
 * @param evidence what the model sees
 * @param passed whether it passed the threshold
 */
public record ReachedExample(Features evidence, boolean passed) {}
