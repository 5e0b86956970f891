/** The estimate from gas exchange. */
@NullMarked
package org.limen.estimate.gas;

import org.jspecify.annotations.NullMarked;
