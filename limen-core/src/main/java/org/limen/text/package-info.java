/** Numbers and times as words, the same in every locale. */
@NullMarked
package org.limen.text;

import org.jspecify.annotations.NullMarked;
