/** From an ECG waveform to its beats: where each is, how long its QRS lasts, and how good it is. */
@NullMarked
package org.limen.ecg;

import org.jspecify.annotations.NullMarked;
