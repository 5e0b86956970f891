/** Statistics over many tests: agreement, and repeated tests of the same people. */
@NullMarked
package org.limen.statistics;

import org.jspecify.annotations.NullMarked;
