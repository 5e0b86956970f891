/** Fits the model to examples. */
@NullMarked
package org.limen.lab.fitting.training;

import org.jspecify.annotations.NullMarked;
