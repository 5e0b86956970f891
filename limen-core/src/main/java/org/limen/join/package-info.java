/** Brings several recordings of one test onto one clock, and compares what they show. */
@NullMarked
package org.limen.join;

import org.jspecify.annotations.NullMarked;
