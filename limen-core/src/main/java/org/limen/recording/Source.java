package org.limen.recording;

import java.util.Optional;

/**
 * Where a recording came from.
 *
 * @param file the path as the user gave it
 * @param sheet what names the test in its file: the sheet of a workbook, and after it, where a
 *     sheet or a text holds several tests, a name such as {@code ID 7} or {@code test 2}
 * @param format the family of the file, such as {@code cosmed} or {@code plain}
 * @param sha256 the checksum of the file's bytes in hexadecimal; empty without a file
 * @param part whether the test shares its sheet with others, and what its name then rests on
 */
public record Source(String file, Optional<String> sheet, String format, String sha256, Part part) {
  /** The source of a recording that a program built. */
  public static final Source MEMORY = new Source("", Optional.empty(), "memory", "");

  /** How much of its sheet, or of its text, a test is. */
  public enum Part {
    /** It is the only test there. */
    WHOLE,
    /** It is one of several, and has its name from an ID or a title. */
    NAMED,
    /**
     * It is one of several, and has its name from its place. That is another's if the file changes.
     */
    NUMBERED
  }

  /** The source of a test that has its sheet, or its file, to itself. */
  public Source(String file, Optional<String> sheet, String format, String sha256) {
    this(file, sheet, format, sha256, Part.WHOLE);
  }
}
