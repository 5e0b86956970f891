/** The steps behind an analysis, which the pages draw. */
@NullMarked
package org.limen.workings;

import org.jspecify.annotations.NullMarked;
