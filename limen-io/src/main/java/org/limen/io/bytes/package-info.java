/** Step 1 of reading: a file's bytes, with their encoding, checksum and limits. */
@NullMarked
package org.limen.io.bytes;

import org.jspecify.annotations.NullMarked;
