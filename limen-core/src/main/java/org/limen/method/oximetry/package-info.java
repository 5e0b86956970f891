/** The methods that work from a pulse oximeter: one class a method. */
@NullMarked
package org.limen.method.oximetry;

import org.jspecify.annotations.NullMarked;
