/** Finds the table in a grid: its headers, its rows of data, and the labels between them. */
@NullMarked
package org.limen.io.layout;

import org.jspecify.annotations.NullMarked;
