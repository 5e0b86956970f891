/** Turns an analysis into figures and pages. */
@NullMarked
package org.limen.report;

import org.jspecify.annotations.NullMarked;
