/** What headers, units and labels mean, from one table of words for all makes and languages. */
@NullMarked
package org.limen.io.header;

import org.jspecify.annotations.NullMarked;
