/** Turns a file's bytes into grids of cells, by content and never by the file's name. */
@NullMarked
package org.limen.io.grid;

import org.jspecify.annotations.NullMarked;
