/** The analyze command and its terminal summary. */
@NullMarked
package org.limen.app.analyze;

import org.jspecify.annotations.NullMarked;
