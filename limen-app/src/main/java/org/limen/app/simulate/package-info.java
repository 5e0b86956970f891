/** The simulate command. */
@NullMarked
package org.limen.app.simulate;

import org.jspecify.annotations.NullMarked;
