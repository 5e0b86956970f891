package org.limen.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.waveform.Waveforms;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Source;

/** Reads a file as the device wrote it, whatever its make. */
public final class Recordings {
  private Recordings() {}

  /** The one test in a file. */
  public static Recording read(Path file) throws UnreadableFileException {
    return readAll(file, ReadOptions.withDefaults()).get(0);
  }

  /** Every test in a file: one, or one a sheet. Never empty. */
  public static List<Recording> readAll(Path file, ReadOptions options)
      throws UnreadableFileException {
    Optional<Recording> beats = Waveforms.readIfWaveform(file, options);
    if (beats.isPresent()) {
      return List.of(beats.get());
    }
    try {
      List<String[]> lines =
          Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
      Rows rows = Rows.at(column(lines, 0));
      for (int i = 1; i < lines.get(0).length; i++) {
        Optional<Channel> channel = Channel.named(lines.get(0)[i]);
        if (channel.isPresent()) {
          rows = rows.with(channel.get(), column(lines, i));
        }
      }
      return List.of(
          Recording.builder(rows)
              .source(new Source(file.toString(), Optional.empty(), "plain", ""))
              .build());
    } catch (IOException | RuntimeException problem) {
      throw new UnreadableFileException(file, "It is not a plain CSV.");
    }
  }

  private static double[] column(List<String[]> lines, int index) {
    return lines.stream()
        .skip(1)
        .mapToDouble(
            cells -> cells[index].isEmpty() ? Double.NaN : Double.parseDouble(cells[index]))
        .toArray();
  }
}
