package org.limen.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.limen.io.grid.Refusal;
import org.limen.io.header.Words;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.table.Sheets;
import org.limen.io.waveform.Waveforms;
import org.limen.recording.Recording;
import org.limen.text.Text;

/**
 * Reads a file as the device wrote it, whatever its make.
 *
 * <p>The kind of file is told from its content. Each guess that reading needed is in {@link
 * Recording#assumptions}, and each fault that it found in {@link Recording#warnings}.
 */
public final class Recordings {
  private Recordings() {}

  /**
   * The one test in a file.
   *
   * @throws UnreadableFileException if it has no safe reading, or holds several tests
   */
  public static Recording read(Path file) throws UnreadableFileException {
    return read(file, ReadOptions.withDefaults());
  }

  /**
   * The one test in a file, or in the sheet that the options choose.
   *
   * @throws UnreadableFileException if it has no safe reading, or holds several tests
   */
  public static Recording read(Path file, ReadOptions options) throws UnreadableFileException {
    List<Recording> tests = readAll(file, options);
    if (tests.size() > 1) {
      List<String> sheets =
          tests.stream().map(test -> Words.quoted(test.source().sheet().orElse(""))).toList();
      throw new UnreadableFileException(
          file,
          "It holds a test in each of the sheets "
              + Text.list(sheets)
              + ". Choose one with --sheet.");
    }
    return tests.get(0);
  }

  /**
   * Every test in a file: one, or one a sheet. Never empty.
   *
   * @throws UnreadableFileException if it holds none that has a safe reading
   */
  public static List<Recording> readAll(Path file, ReadOptions options)
      throws UnreadableFileException {
    Optional<Recording> beats = Waveforms.readIfWaveform(file, options);
    if (beats.isPresent()) {
      return List.of(beats.get());
    }
    try {
      return Sheets.read(file, options);
    } catch (Refusal refusal) {
      throw new UnreadableFileException(file, refusal.reason());
    }
  }
}
