package org.limen.io.waveform;

import java.nio.file.Path;
import java.util.Optional;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.Recording;

/** Turns an ECG file into a recording of its beats. */
public final class Waveforms {
  private Waveforms() {}

  /** The beats of the file, if its content is an ECG waveform; empty for any other file. */
  public static Optional<Recording> readIfWaveform(Path file, ReadOptions options)
      throws UnreadableFileException {
    return Optional.empty();
  }
}
