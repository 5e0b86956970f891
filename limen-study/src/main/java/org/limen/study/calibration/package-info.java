/** Gathers a laboratory's readings from its files, and words what was learned from them. */
@NullMarked
package org.limen.study.calibration;

import org.jspecify.annotations.NullMarked;
