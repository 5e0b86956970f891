/** What a user chooses about a report. */
@NullMarked
package org.limen.report.options;

import org.jspecify.annotations.NullMarked;
