package org.limen.io.bytes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a file whose name has changed its letter case, as names do on old disks and memory cards.
 */
public final class FileNames {
  private FileNames() {}

  /** The file of this name that lies in an absolute folder, or else nearest above it. */
  public static Optional<Path> nearest(Path folder, String name) {
    for (Path each = folder; each != null; each = each.getParent()) {
      if (Files.exists(each.resolve(name))) {
        return Optional.of(each.resolve(name));
      }
    }
    return Optional.empty();
  }

  /** The file itself if it exists; else one with its ending, or its whole name, in another case. */
  public static Path inAnyCase(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.substring(0, name.lastIndexOf('.') + 1);
    // The folder is not listed, since a study may hold many thousands of files.
    return cases(stem)
        .flatMap(
            start ->
                cases(name.substring(stem.length()))
                    .map(ending -> file.resolveSibling(start + ending)))
        .filter(Files::exists)
        .findFirst()
        .orElse(file);
  }

  private static Stream<String> cases(String text) {
    return Stream.of(text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT)).distinct();
  }
}
