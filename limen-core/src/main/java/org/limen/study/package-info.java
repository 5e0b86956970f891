/**
 * The statistics of a study: agreement and repeated measures. Internal.
 *
 * <p>Inside a column of values, NaN is an empty cell. It is counted and left out, never filled in.
 */
@NullMarked
package org.limen.study;

import org.jspecify.annotations.NullMarked;
