/** Writes files so that they appear whole or not at all. */
@NullMarked
package org.limen.io.output;

import org.jspecify.annotations.NullMarked;
