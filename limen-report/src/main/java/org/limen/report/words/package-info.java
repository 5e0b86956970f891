/** How pages write names and numbers. */
@NullMarked
package org.limen.report.words;

import org.jspecify.annotations.NullMarked;
