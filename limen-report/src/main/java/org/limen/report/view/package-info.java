/** The parts of the report, worded and rounded for its templates. */
@NullMarked
package org.limen.report.view;

import org.jspecify.annotations.NullMarked;
