/** What an athlete trains by: zones, and the fuel and economy of each step. */
@NullMarked
package org.limen.training;

import org.jspecify.annotations.NullMarked;
