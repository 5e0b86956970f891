/** Reads recordings from the files that devices write. Public API. */
@NullMarked
package org.limen.io;

import org.jspecify.annotations.NullMarked;
