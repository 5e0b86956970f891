package org.limen.io.waveform;

import java.io.IOException;
import java.util.List;
import org.limen.ecg.BeatFinder;

/** An open ECG file: what signals it has, and their samples on demand. */
interface Waveform {
  /** The family of the file, as in results. */
  String format();

  /** The name of each signal. */
  List<String> labels();

  /** Whether a signal may be an ECG lead. */
  default boolean isLead(int signal) {
    return LeadNames.isLead(labels().get(signal));
  }

  /** Whether two signals can be read side by side. */
  default boolean together(int signal, int other) {
    return rate(signal) == rate(other);
  }

  /** A signal's samples a second. */
  double rate(int signal);

  /** The length in seconds. */
  double duration();

  /** The time of the first sample on the file's own clock. */
  default double start() {
    return 0;
  }

  /** Each guess that opening the file needed. */
  default List<String> assumptions() {
    return List.of();
  }

  /** Streams some signals into a finder, and returns the faults that it met, as sentences. */
  List<String> read(int[] signals, BeatFinder finder) throws IOException;
}
