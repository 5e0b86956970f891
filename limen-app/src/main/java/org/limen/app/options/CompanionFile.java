package org.limen.app.options;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.limen.io.Recordings;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.join.Join;
import org.limen.recording.Recording;

/**
 * A file that {@code --with} names.
 *
 * @param file the file
 * @param offset the seconds to add to its clock, if the user gave them
 */
public record CompanionFile(Path file, OptionalDouble offset) {
  /** Reads {@code FILE[@OFFSET]}. An @ that no time follows is part of the name. */
  public static CompanionFile parse(String text) {
    int at = text.lastIndexOf('@');
    OptionalDouble offset = at < 0 ? OptionalDouble.empty() : Clock.parse(text.substring(at + 1));
    return new CompanionFile(Path.of(offset.isPresent() ? text.substring(0, at) : text), offset);
  }

  /** Only the lead applies: the other choices are about the main file. */
  public Recording joinTo(Recording main, ReadOptions options) throws UnreadableFileException {
    ReadOptions own =
        options.lead().map(ReadOptions.withDefaults()::withLead).orElse(ReadOptions.withDefaults());
    List<Recording> recordings = Recordings.readAll(file, own);
    if (recordings.size() > 1) {
      throw new UnreadableFileException(
          file, "It holds several tests. Save the one to be joined in a file of its own.");
    }
    return Join.of(main, recordings.get(0), offset);
  }
}
