package org.limen.io.table;

import java.util.Optional;
import org.limen.io.header.CellText;
import org.limen.recording.Source;

/**
 * What names a test in its file.
 *
 * @param sheet its sheet, in a workbook
 * @param own its name among the tests of that sheet; empty if it is the only one
 * @param part what that name rests on
 * @param id what the first of its ID columns says. It may be a person's name, so it is never shown
 */
public record TestName(Optional<String> sheet, String own, Source.Part part, String id) {
  /** No sheet's name has a colon, so a test's whole name cannot be taken for a sheet's. */
  public static final String AFTER_SHEET = ": ";

  /** The whole name. */
  public Optional<String> full() {
    return own.isEmpty()
        ? sheet
        : Optional.of(sheet.map(name -> name + AFTER_SHEET).orElse("") + own);
  }

  /** The test for a message. */
  public String quoted() {
    return (own.isEmpty() ? "the sheet " : "the test ") + CellText.quoted(full().orElse(""));
  }

  boolean is(String text) {
    return full().orElse("").equalsIgnoreCase(text.trim());
  }

  /** Whether the text is its name without the sheet, or its ID, as "7" or "007" is for "ID 7". */
  boolean answersTo(String text) {
    String wanted = text.trim();
    return !wanted.isEmpty()
        && (own.equalsIgnoreCase(wanted)
            || id.equalsIgnoreCase(wanted)
            || id.equals(wanted.replaceFirst("^0+(?=\\d+$)", "")));
  }
}
