package org.limen.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;

/**
 * The rows under a header, sorted by what they hold.
 *
 * @param end the row after the last
 * @param data the rows with a time and a value
 * @param labels the rows with words and no data
 * @param timeless the rows with data and no time
 */
@SuppressWarnings("ArrayRecordComponent")
public record TableRows(
    int start, int end, int[] data, List<Integer> labels, List<Integer> timeless) {
  /**
   * Walks down from a row to the next header or title.
   *
   * @param time the column of the clock; -1 if there is none
   * @param measured the columns that make a row one of data
   */
  static TableRows find(Grid grid, int start, int time, int[] measured, ChosenColumns choices) {
    IntStream.Builder data = IntStream.builder();
    List<Integer> labels = new ArrayList<>();
    List<Integer> timeless = new ArrayList<>();
    boolean begun = false;
    int row = start;
    for (; row < grid.height(); row++) {
      boolean timed = time < 0 || grid.isTime(row, time);
      boolean valued = hasValue(grid, row, measured);
      if (timed && valued) {
        data.add(row);
        begun = true;
      } else if (begun
          && (isTitle(grid, row) || (!timed && LayoutFinder.isHeader(grid, row, choices)))) {
        break;
      } else if (valued && Vocabulary.role(grid.text(row, time)).threshold().isEmpty()) {
        timeless.add(row);
      } else if (grid.hasText(row)) {
        labels.add(row);
      }
    }
    return new TableRows(start, row, data.build().toArray(), labels, timeless);
  }

  private static boolean hasValue(Grid grid, int row, int[] measured) {
    for (int column : measured) {
      if (grid.isNumeric(row, column) || startsLikeNumber(grid.text(row, column))) {
        return true;
      }
    }
    return false;
  }

  /** Such as "120/80", "97%" or "<0.5". */
  private static boolean startsLikeNumber(String text) {
    return text.length() > 1
        && text.length() < 12
        && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '<' || text.charAt(0) == '>');
  }

  private static boolean isTitle(Grid grid, int row) {
    for (int column = 0; column < grid.width(row); column++) {
      if (!grid.isEmpty(row, column)) {
        WordRole role = Vocabulary.role(grid.text(row, column));
        return role == WordRole.EVENTS || role == WordRole.SUMMARY;
      }
    }
    return false;
  }
}
