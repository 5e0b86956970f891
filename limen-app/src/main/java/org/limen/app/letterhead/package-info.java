/** The command that sets a laboratory's name and logo. */
@NullMarked
package org.limen.app.letterhead;

import org.jspecify.annotations.NullMarked;
