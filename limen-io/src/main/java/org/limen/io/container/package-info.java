/** Step 2 of reading: the kinds of file, each known by its content and never by its name. */
@NullMarked
package org.limen.io.container;

import org.jspecify.annotations.NullMarked;
