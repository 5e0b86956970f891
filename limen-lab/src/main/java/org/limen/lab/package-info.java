/** Benchmarks and calibration. Not shipped. */
@NullMarked
package org.limen.lab;

import org.jspecify.annotations.NullMarked;
