/**
 * What the clinical report says: the values of a test beside predicted ones and published cut-offs.
 */
@NullMarked
package org.limen.report.clinical;

import org.jspecify.annotations.NullMarked;
