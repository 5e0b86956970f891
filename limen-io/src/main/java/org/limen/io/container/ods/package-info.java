/** The spreadsheets of LibreOffice and other OpenDocument programs. */
@NullMarked
package org.limen.io.container.ods;

import org.jspecify.annotations.NullMarked;
