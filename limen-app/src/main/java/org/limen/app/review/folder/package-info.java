/** The folder under review: its tests, uploads and cached recordings. */
@NullMarked
package org.limen.app.review.folder;

import org.jspecify.annotations.NullMarked;
