/** A study on disk: its design, its files, its table of results and its folder. Internal. */
@NullMarked
package org.limen.io.study;

import org.jspecify.annotations.NullMarked;
