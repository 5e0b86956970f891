/** A synthetic study with known thresholds. Internal. */
@NullMarked
package org.limen.simulate.study;

import org.jspecify.annotations.NullMarked;
