/** The methods command. */
@NullMarked
package org.limen.app.methods;

import org.jspecify.annotations.NullMarked;
