/** What a caller may settle about a file, and how a file is refused. Public API. */
@NullMarked
package org.limen.io.input;

import org.jspecify.annotations.NullMarked;
