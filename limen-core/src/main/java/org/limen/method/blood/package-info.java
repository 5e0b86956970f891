/** The methods that work from blood samples: one class a method. */
@NullMarked
package org.limen.method.blood;

import org.jspecify.annotations.NullMarked;
