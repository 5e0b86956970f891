/** Synthetic tests with known thresholds. */
@NullMarked
package org.limen.simulate;

import org.jspecify.annotations.NullMarked;
