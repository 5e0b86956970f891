package org.limen.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.StepHeadings;
import org.limen.io.header.StepWords;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;

/** Finds the rows that head a lactate step table, and reads their headings. */
final class StepHeaderRows {
  private final Grid grid;
  private final ChosenColumns choices;

  StepHeaderRows(Grid grid, ChosenColumns choices) {
    this.grid = grid;
    this.choices = choices;
  }

  static boolean namesLactate(String text, ChosenColumns choices) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && (StepHeadings.of(text, "").means(Quantity.LACTATE)
            || choices.heading(text).means(Quantity.LACTATE));
  }

  /** Each row of names, top down. */
  List<Integer> nameRows() {
    return IntStream.range(0, grid.height()).filter(this::isHeader).boxed().toList();
  }

  /** Whether a row under the names holds their units, or the rest of their words. */
  boolean continueIn(int row) {
    return isUnitRow(row) || continuesHeader(row);
  }

  /**
   * A heading for each column.
   *
   * @param nameRow the row of names; negative if there is none
   * @param from the row under it
   * @param units whether that row belongs to the header
   * @param end the row at which the table ends at the latest
   */
  List<Heading> headings(int nameRow, int from, boolean units, int end) {
    int start = units ? from + 1 : from;
    int width =
        IntStream.range(Math.max(0, from - 1), Math.min(end, start + 2))
            .map(grid::width)
            .max()
            .orElse(0);
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String name = nameRow < 0 ? "" : grid.text(nameRow, column);
      String below =
          units && Vocabulary.role(grid.text(from, column)) != WordRole.MISSING
              ? grid.text(from, column)
              : "";
      Heading heading = name.isEmpty() ? StepHeadings.of(below, "") : StepHeadings.of(name, below);
      // A name may begin in the row above, as "Heart" over "Rate" does.
      Heading longer =
          nameRow > 0 && !name.isEmpty()
              ? Heading.of(grid.text(nameRow - 1, column) + " " + name, below)
              : heading;
      headings.add(
          heading.meanings().isEmpty() && longer.isMeasured() && !longer.inexact()
              ? longer
              : heading);
    }
    return headings;
  }

  /** Whether a row names lactate beside something else, and is neither data nor a row of units. */
  private boolean isHeader(int row) {
    return namesColumns(row) && !(row > 0 && isUnitRow(row) && namesColumns(row - 1));
  }

  private boolean namesColumns(int row) {
    if (!grid.hasText(row) || grid.numbersIn(row) > 1) {
      return false;
    }
    List<String> names = texts(row);
    return names.size() > 1
        && names.stream().anyMatch(name -> namesLactate(name, choices))
        && names.stream().anyMatch(this::isColumnName);
  }

  /** A title or a remark may speak of lactate too, but in more words and beside no other name. */
  private boolean isColumnName(String text) {
    Heading heading = StepHeadings.of(text, "");
    return heading.means(Quantity.LACTATE)
        ? StepHeadings.otherWords(heading).length() < 3
        : heading.isMeasured()
            || heading.isStage()
            || heading.isTime()
            || choices.heading(text).isMeasured();
  }

  private boolean isUnitRow(int row) {
    List<String> cells = texts(row);
    long units =
        cells.stream()
            .filter(text -> !Character.isDigit(text.charAt(0)) || text.startsWith("1/"))
            .filter(text -> Vocabulary.isUnit(text) || text.startsWith("(") || text.startsWith("["))
            .count();
    return grid.numbersIn(row) == 0
        && units > 0
        && 2 * units >= cells.size()
        && cells.stream()
            .noneMatch(text -> !Vocabulary.isUnit(text) && namesLactate(text, choices));
  }

  private boolean continuesHeader(int row) {
    List<String> texts = texts(row);
    return texts.size() > 1
        && IntStream.range(0, grid.width(row))
            .noneMatch(column -> StepBody.isValue(grid, row, column))
        && texts.stream()
            .allMatch(text -> StepWords.phase(text).isEmpty() && !StepBody.isAboutPerson(text));
  }

  private List<String> texts(int row) {
    return IntStream.range(0, grid.width(row))
        .mapToObj(column -> grid.text(row, column))
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
