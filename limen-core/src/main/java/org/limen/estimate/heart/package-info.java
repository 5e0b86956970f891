/** The estimate without gas exchange. */
@NullMarked
package org.limen.estimate.heart;

import org.jspecify.annotations.NullMarked;
