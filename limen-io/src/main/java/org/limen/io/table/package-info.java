/** Step 5 of reading: from the tables of a file to one table a test. */
@NullMarked
package org.limen.io.table;

import org.jspecify.annotations.NullMarked;
