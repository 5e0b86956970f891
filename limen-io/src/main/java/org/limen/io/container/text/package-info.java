/** The containers of plain text. */
@NullMarked
package org.limen.io.container.text;

import org.jspecify.annotations.NullMarked;
