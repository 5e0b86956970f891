/** Labelled and simulated tests, as examples to train on. */
@NullMarked
package org.limen.lab.fitting.data;

import org.jspecify.annotations.NullMarked;
