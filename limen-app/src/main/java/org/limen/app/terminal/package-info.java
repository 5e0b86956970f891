/** Text laid out for a terminal. */
@NullMarked
package org.limen.app.terminal;

import org.jspecify.annotations.NullMarked;
