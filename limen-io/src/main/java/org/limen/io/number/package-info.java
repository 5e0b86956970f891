/** Reads the numbers and times that cells spell, and judges their size. */
@NullMarked
package org.limen.io.number;

import org.jspecify.annotations.NullMarked;
