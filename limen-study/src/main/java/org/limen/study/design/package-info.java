/** Which files are a study's tests, and whose test each is. */
@NullMarked
package org.limen.study.design;

import org.jspecify.annotations.NullMarked;
