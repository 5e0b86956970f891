/** What the review page does with one test. */
@NullMarked
package org.limen.app.review.service;

import org.jspecify.annotations.NullMarked;
