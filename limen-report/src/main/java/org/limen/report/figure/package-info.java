/** The figures of the report and the review page, as data that the browser draws. */
@NullMarked
package org.limen.report.figure;

import org.jspecify.annotations.NullMarked;
