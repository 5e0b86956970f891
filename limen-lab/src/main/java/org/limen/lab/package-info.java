/** Benchmarks, and the fitting of the model. Not shipped. */
@NullMarked
package org.limen.lab;

import org.jspecify.annotations.NullMarked;
