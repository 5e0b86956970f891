/** Labelled and simulated tests, as examples to train on. */
@NullMarked
package org.limen.lab.calibration.data;

import org.jspecify.annotations.NullMarked;
