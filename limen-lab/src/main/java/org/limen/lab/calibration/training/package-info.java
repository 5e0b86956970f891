/** Fits the model to examples. */
@NullMarked
package org.limen.lab.calibration.training;

import org.jspecify.annotations.NullMarked;
