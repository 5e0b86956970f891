package org.limen.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.header.CellText;
import org.limen.recording.Source;

/**
 * What names a test in its file.
 *
 * @param sheet its sheet, in a workbook
 * @param own its name among the tests of that sheet; empty if it is the only one
 * @param part what that name rests on
 * @param ids what each column that names its person says. One may be a name, so they are never
 *     shown
 */
public record TestName(Optional<String> sheet, String own, Source.Part part, List<String> ids) {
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

  /**
   * Lower for a text that names the test more exactly: its whole name, its own, and then each ID.
   */
  OptionalInt rankOf(String text) {
    String wanted = text.trim();
    // A cell that holds 007 is read as 7.
    String unpadded = wanted.replaceFirst("^0+(?=\\d+$)", "");
    List<String> names = Stream.concat(Stream.of(full().orElse(""), own), ids.stream()).toList();
    return IntStream.range(0, wanted.isEmpty() ? 0 : names.size())
        .filter(
            rank -> names.get(rank).equalsIgnoreCase(wanted) || names.get(rank).equals(unpadded))
        .findFirst();
  }
}
