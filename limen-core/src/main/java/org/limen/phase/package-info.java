/** Finds the parts of a test from the options, the file's marks, the load or the response. */
@NullMarked
package org.limen.phase;

import org.jspecify.annotations.NullMarked;
