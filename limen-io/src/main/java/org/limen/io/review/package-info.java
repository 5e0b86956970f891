/** What readers confirmed, kept in a small file beside each recording. Internal. */
@NullMarked
package org.limen.io.review;

import org.jspecify.annotations.NullMarked;
