/** The options and exit codes that several commands share. */
@NullMarked
package org.limen.app.options;

import org.jspecify.annotations.NullMarked;
