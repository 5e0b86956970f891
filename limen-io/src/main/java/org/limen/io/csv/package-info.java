/** Writes a recording as the plain CSV. */
@NullMarked
package org.limen.io.csv;

import org.jspecify.annotations.NullMarked;
