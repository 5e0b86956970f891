package org.limen.io.table;

import java.util.List;
import java.util.stream.Stream;
import org.limen.io.header.Quantity;
import org.limen.io.layout.SheetLayout;
import org.limen.io.layout.TableLayout;
import org.limen.io.message.ReadingNotes;

/**
 * The table of one test.
 *
 * @param layout where it lies, with all its pages
 * @param name what names it in its file
 * @param margins the rows around it that are about it
 * @param sideSheets the sheets that hold its subject data or results
 * @param notes the guesses and faults so far, to which the later steps add
 */
public record TestTable(
    TableLayout layout,
    TestName name,
    Margins margins,
    List<SheetLayout> sideSheets,
    ReadingNotes notes) {
  /** Fewer rows are a summary. */
  public static final int FEWEST_ROWS = 7;

  /**
   * Whether a table has the rows and the signals of a test, and is no summary or list of samples.
   */
  static boolean isTest(TableLayout table) {
    return table.rows().length >= FEWEST_ROWS
        && Stream.of(Quantity.VO2, Quantity.VO2_PER_KG, Quantity.RR, Quantity.SPO2)
            .anyMatch(each -> !table.columnsOf(each).isEmpty());
  }

  TestTable with(List<SheetLayout> sheets) {
    return new TestTable(layout, name, margins, sheets, notes);
  }
}
