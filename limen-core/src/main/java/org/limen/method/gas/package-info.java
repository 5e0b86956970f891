/** The methods that work from gas exchange: one class a method. */
@NullMarked
package org.limen.method.gas;

import org.jspecify.annotations.NullMarked;
