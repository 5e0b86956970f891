package org.limen.io.container;

import java.util.List;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridBuilder;

/** Finishes the sheets of containers that have something to say about their reading. */
public final class Sheets {
  private Sheets() {}

  /** A sheet with the guesses that making it needed, and the faults that it met. */
  public static Grid of(GridBuilder grid, List<String> assumptions, List<String> warnings) {
    return new Grid(
        grid,
        Grid.Origin.WORKBOOK,
        false,
        Stream.concat(warnings.stream(), assumptions.stream()).toList());
  }
}
