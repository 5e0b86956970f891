/** Takes many files to a study's results, reports and page. */
@NullMarked
package org.limen.study.batch;

import org.jspecify.annotations.NullMarked;
