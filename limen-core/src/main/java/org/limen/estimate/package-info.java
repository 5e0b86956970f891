/** Limen's own estimate of the two thresholds. */
@NullMarked
package org.limen.estimate;

import org.jspecify.annotations.NullMarked;
