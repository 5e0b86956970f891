package org.limen.report.options;

/**
 * The laboratory that issues a report.
 *
 * @param name its name; may be empty
 * @param logo its picture as a {@code data:} address, so that the report needs no other file; may
 *     be empty
 */
public record Letterhead(String name, String logo) {
  /** No laboratory is named. */
  public static final Letterhead NONE = new Letterhead("", "");

  /** Refuses a logo that a browser would have to fetch. */
  public Letterhead {
    if (!logo.isEmpty() && !logo.startsWith("data:image/")) {
      throw new IllegalArgumentException("A logo must be a picture.");
    }
  }
}
