/** Writes results as JSON. */
@NullMarked
package org.limen.io.json;

import org.jspecify.annotations.NullMarked;
