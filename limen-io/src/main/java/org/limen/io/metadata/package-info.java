/** Step 6 of reading: the make, body mass, phases, events and marked thresholds. */
@NullMarked
package org.limen.io.metadata;

import org.jspecify.annotations.NullMarked;
