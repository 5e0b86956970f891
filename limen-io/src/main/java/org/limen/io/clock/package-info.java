/** Step 6 of reading: a table's times in seconds, and the order of its rows. */
@NullMarked
package org.limen.io.clock;

import org.jspecify.annotations.NullMarked;
