/** Step 6 of reading: the values of each channel, in the channel's own unit. */
@NullMarked
package org.limen.io.channel;

import org.jspecify.annotations.NullMarked;
