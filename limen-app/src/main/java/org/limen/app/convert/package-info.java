/** The command line's side of convert. */
@NullMarked
package org.limen.app.convert;

import org.jspecify.annotations.NullMarked;
