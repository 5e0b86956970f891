/**
 * Two tests of one person: whether they are, what changed, and whether that is more than chance.
 */
@NullMarked
package org.limen.change;

import org.jspecify.annotations.NullMarked;
