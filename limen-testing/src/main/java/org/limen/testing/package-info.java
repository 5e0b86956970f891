/** What the tests of several modules share. */
@NullMarked
package org.limen.testing;

import org.jspecify.annotations.NullMarked;
