/** Runs the steps of reading in order: for recordings, for a preview, and for any table. */
@NullMarked
package org.limen.io.reader;

import org.jspecify.annotations.NullMarked;
