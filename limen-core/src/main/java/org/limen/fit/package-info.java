/** Lines, break-point searches and polynomials. No physiology. */
@NullMarked
package org.limen.fit;

import org.jspecify.annotations.NullMarked;
