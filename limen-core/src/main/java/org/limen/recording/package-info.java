/** What a device recorded: rows of values on one clock. Public API. */
@NullMarked
package org.limen.recording;

import org.jspecify.annotations.NullMarked;
