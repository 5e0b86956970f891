package org.limen.app.review.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells cheaply whether a file may have changed. */
final class FileState {
  private FileState() {}

  /** A text that changes with a recording or any file that is read with it. */
  static String ofRecording(Path file) {
    // An ECG's signal file may arrive after its header.
    String signal = file.getFileName().toString().replaceFirst("\\.hea$", ".dat");
    return of(file) + of(file.resolveSibling(signal));
  }

  /** A text that changes when the file is written, replaced or removed. */
  static String of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
    } catch (IOException absent) {
      return "absent";
    }
  }
}
