/** The command line's side of review. */
@NullMarked
package org.limen.app.review;

import org.jspecify.annotations.NullMarked;
