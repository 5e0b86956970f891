/** Turns a table into a recording, and says what it had to guess and what is wrong. */
@NullMarked
package org.limen.io.table;

import org.jspecify.annotations.NullMarked;
