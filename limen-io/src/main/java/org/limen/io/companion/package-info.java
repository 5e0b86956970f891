/** Other recordings of the same test, read from their files and joined to it. Internal. */
@NullMarked
package org.limen.io.companion;

import org.jspecify.annotations.NullMarked;
