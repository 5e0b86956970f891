/**
 * What is said of the person and the test, from text to values: in exports, design tables and
 * forms.
 */
@NullMarked
package org.limen.io.details;

import org.jspecify.annotations.NullMarked;
