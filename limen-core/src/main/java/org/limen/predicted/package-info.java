/** What published equations expect of a healthy person of the same sex, age and size. */
@NullMarked
package org.limen.predicted;

import org.jspecify.annotations.NullMarked;
