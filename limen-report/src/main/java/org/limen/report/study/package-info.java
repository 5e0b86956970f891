/** The study page, and the tables that it shares with the command line. Internal. */
@NullMarked
package org.limen.report.study;

import org.jspecify.annotations.NullMarked;
