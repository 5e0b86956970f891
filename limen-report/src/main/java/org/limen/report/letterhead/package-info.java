/** Keeps a laboratory's name and logo for the user. */
@NullMarked
package org.limen.report.letterhead;

import org.jspecify.annotations.NullMarked;
