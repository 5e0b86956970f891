/** What every threshold method has in common. */
@NullMarked
package org.limen.method;

import org.jspecify.annotations.NullMarked;
