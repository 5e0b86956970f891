/** Step 3 of reading: the cells of each sheet, alike for every kind of file. */
@NullMarked
package org.limen.io.grid;

import org.jspecify.annotations.NullMarked;
