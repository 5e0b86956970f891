/** What is reported beside the thresholds. */
@NullMarked
package org.limen.summary;

import org.jspecify.annotations.NullMarked;
