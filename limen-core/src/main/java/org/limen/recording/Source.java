package org.limen.recording;

import java.util.Optional;

/**
 * Where a recording came from.
 *
 * @param file the path as the user gave it
 * @param sheet the sheet, in a workbook
 * @param format the family of the file, such as {@code cosmed} or {@code plain}
 * @param sha256 the checksum of the file's bytes in hexadecimal; empty without a file
 */
public record Source(String file, Optional<String> sheet, String format, String sha256) {
  /** The source of a recording that a program built. */
  public static final Source MEMORY = new Source("", Optional.empty(), "memory", "");
}
