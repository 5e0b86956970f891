/** Figures as data: a method says what to draw, and the report draws it. */
@NullMarked
package org.limen.plot;

import org.jspecify.annotations.NullMarked;
