/** The command line's side of beats. */
@NullMarked
package org.limen.app.beats;

import org.jspecify.annotations.NullMarked;
