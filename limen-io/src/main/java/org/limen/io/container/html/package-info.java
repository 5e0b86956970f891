/** Web pages with tables, which many programs write and name xls. */
@NullMarked
package org.limen.io.container.html;

import org.jspecify.annotations.NullMarked;
