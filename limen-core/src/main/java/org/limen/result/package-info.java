/** The parts of an answer. Public API. */
@NullMarked
package org.limen.result;

import org.jspecify.annotations.NullMarked;
