/** Learns a profile from a laboratory's own readings. */
@NullMarked
package org.limen.calibration;

import org.jspecify.annotations.NullMarked;
