package org.limen.io.table;

import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.layout.TableLayout;
import org.limen.io.message.ReadingNotes;

/**
 * The table of one test.
 *
 * @param layout where it lies, with all its pages
 * @param rows its rows of data whose cells stand under their headers
 * @param sideSheets the sheets that hold its subject data or results
 * @param notes the guesses and faults so far, to which the later steps add
 */
@SuppressWarnings("ArrayRecordComponent")
public record TestTable(
    TableLayout layout, int[] rows, List<Grid> sideSheets, ReadingNotes notes) {}
