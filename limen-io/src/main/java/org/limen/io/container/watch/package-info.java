/** The files of sports watches and bicycle computers. Positions in them are never read. */
@NullMarked
package org.limen.io.container.watch;

import org.jspecify.annotations.NullMarked;
