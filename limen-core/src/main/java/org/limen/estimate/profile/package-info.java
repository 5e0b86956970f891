/** Moves Limen's own estimate to where one laboratory would read. */
@NullMarked
package org.limen.estimate.profile;

import org.jspecify.annotations.NullMarked;
