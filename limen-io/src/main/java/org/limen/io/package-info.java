/**
 * Reads recordings from the files that devices write, and reads and writes profiles. Public API.
 */
@NullMarked
package org.limen.io;

import org.jspecify.annotations.NullMarked;
