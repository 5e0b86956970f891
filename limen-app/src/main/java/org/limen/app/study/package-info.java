/** The command line's side of study. */
@NullMarked
package org.limen.app.study;

import org.jspecify.annotations.NullMarked;
