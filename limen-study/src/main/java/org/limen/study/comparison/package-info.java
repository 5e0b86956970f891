/** Agreement between columns, and the comparison of periods. */
@NullMarked
package org.limen.study.comparison;

import org.jspecify.annotations.NullMarked;
