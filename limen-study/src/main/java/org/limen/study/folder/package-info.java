/** The folder that a batch writes, and from which it resumes. */
@NullMarked
package org.limen.study.folder;

import org.jspecify.annotations.NullMarked;
