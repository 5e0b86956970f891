/** A simulated study to try. */
@NullMarked
package org.limen.study.example;

import org.jspecify.annotations.NullMarked;
