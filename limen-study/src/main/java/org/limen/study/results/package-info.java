/** A row of results for each test, as CSV and xlsx. */
@NullMarked
package org.limen.study.results;

import org.jspecify.annotations.NullMarked;
