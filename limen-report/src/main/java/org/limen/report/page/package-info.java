/** What every page is made with: templates, scripts and styles. */
@NullMarked
package org.limen.report.page;

import org.jspecify.annotations.NullMarked;
