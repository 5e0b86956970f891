/** What a chest strap, an ECG and an oximeter would have recorded in a simulated test. */
@NullMarked
package org.limen.simulate.heart;

import org.jspecify.annotations.NullMarked;
