/** The versioned JSON files that Limen keeps: read strictly, and written whole. Internal. */
@NullMarked
package org.limen.io.stored;

import org.jspecify.annotations.NullMarked;
