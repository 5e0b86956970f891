/** Prints a page to PDF with the user's own Chrome, Edge or Chromium. */
@NullMarked
package org.limen.report.pdf;

import org.jspecify.annotations.NullMarked;
