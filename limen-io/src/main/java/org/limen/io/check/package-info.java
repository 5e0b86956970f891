/** Step 7 of reading: whether the values can come from a person. */
@NullMarked
package org.limen.io.check;

import org.jspecify.annotations.NullMarked;
