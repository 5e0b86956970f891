/** Measures speed. */
@NullMarked
package org.limen.lab.bench;

import org.jspecify.annotations.NullMarked;
