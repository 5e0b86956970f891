/** Step 4 of reading: where the tables of a grid lie, with their headers, data and labels. */
@NullMarked
package org.limen.io.layout;

import org.jspecify.annotations.NullMarked;
