/** The containers of Excel's workbooks. */
@NullMarked
package org.limen.io.container.excel;

import org.jspecify.annotations.NullMarked;
