/** What the athlete's report says, in words that need no physiologist. */
@NullMarked
package org.limen.report.athlete;

import org.jspecify.annotations.NullMarked;
