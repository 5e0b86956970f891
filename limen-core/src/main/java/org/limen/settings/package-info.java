/** What a user may choose about an analysis. Public API. */
@NullMarked
package org.limen.settings;

import org.jspecify.annotations.NullMarked;
