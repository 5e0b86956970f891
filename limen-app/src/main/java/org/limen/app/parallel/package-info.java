/** Spreads files over the cores. */
@NullMarked
package org.limen.app.parallel;

import org.jspecify.annotations.NullMarked;
