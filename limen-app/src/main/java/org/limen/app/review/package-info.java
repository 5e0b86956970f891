/** The review command, and the server behind the review page. */
@NullMarked
package org.limen.app.review;

import org.jspecify.annotations.NullMarked;
