/** From a recording to what the methods need: phases, cleaning, averaging and trends. */
@NullMarked
package org.limen.prepare;

import org.jspecify.annotations.NullMarked;
