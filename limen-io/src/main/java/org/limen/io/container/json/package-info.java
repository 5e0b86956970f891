/** JSON in the shapes that scripts and apps give to a table. */
@NullMarked
package org.limen.io.container.json;

import org.jspecify.annotations.NullMarked;
