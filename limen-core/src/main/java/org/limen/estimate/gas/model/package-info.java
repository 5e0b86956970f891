/** The fitted model, which turns features into the place of a threshold. */
@NullMarked
package org.limen.estimate.gas.model;

import org.jspecify.annotations.NullMarked;
