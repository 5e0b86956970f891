/** Checksums of files. Internal. */
@NullMarked
package org.limen.io.checksum;

import org.jspecify.annotations.NullMarked;
