/** The study page and its tables. */
@NullMarked
package org.limen.study.page;

import org.jspecify.annotations.NullMarked;
