/** The entry point of the command line. */
@NullMarked
package org.limen.app;

import org.jspecify.annotations.NullMarked;
