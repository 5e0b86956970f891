/** Reads ECG waveforms. */
@NullMarked
package org.limen.io.waveform;

import org.jspecify.annotations.NullMarked;
