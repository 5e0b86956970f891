/** What the model sees of a test: smoothed traces and their shapes. */
@NullMarked
package org.limen.estimate.gas.features;

import org.jspecify.annotations.NullMarked;
