/** The JSON, errors and access rules of the review server's requests. */
@NullMarked
package org.limen.app.review.http;

import org.jspecify.annotations.NullMarked;
