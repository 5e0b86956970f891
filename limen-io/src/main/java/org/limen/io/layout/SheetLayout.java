package org.limen.io.layout;

import java.util.List;
import org.limen.io.grid.Grid;

/** The tables that were found in one sheet, from the top down. There may be none. */
public record SheetLayout(Grid grid, List<TableLayout> tables) {}
