/** How each step of reading refuses a file, or notes a guess or a fault. */
@NullMarked
package org.limen.io.message;

import org.jspecify.annotations.NullMarked;
