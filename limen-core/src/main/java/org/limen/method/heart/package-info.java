/** The methods that work from heartbeats: one class a method. */
@NullMarked
package org.limen.method.heart;

import org.jspecify.annotations.NullMarked;
