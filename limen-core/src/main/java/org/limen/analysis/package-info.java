/** The pipeline from a recording to an analysis. Public API. */
@NullMarked
package org.limen.analysis;

import org.jspecify.annotations.NullMarked;
