/** A researcher's table, and the names of its columns. */
@NullMarked
package org.limen.study.table;

import org.jspecify.annotations.NullMarked;
