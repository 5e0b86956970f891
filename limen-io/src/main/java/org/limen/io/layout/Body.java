package org.limen.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.header.Role;
import org.limen.io.header.Vocabulary;

/** Sorts the rows under a header into data, labels and strays, and finds where they end. */
final class Body {
  private final Grid grid;
  private final int start;
  private final int[] rows;
  private final List<Integer> labelRows = new ArrayList<>();
  private final List<Integer> timelessRows = new ArrayList<>();
  private int end;

  /**
   * Walks down from a row.
   *
   * @param nameRow the row of names, which may be repeated further down; -1 if there is none
   * @param time the column of the clock; -1 if there is none
   * @param measured the columns that make a row one of data
   */
  Body(Grid grid, int nameRow, int start, int time, int[] measured, Choices choices) {
    this.grid = grid;
    this.start = start;
    int[] found = new int[64];
    int count = 0;
    for (end = start; end < grid.height(); end++) {
      boolean timed = time < 0 || ClockCell.isTime(grid, end, time);
      boolean valued = hasValue(end, measured);
      if (timed && valued) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = end;
        continue;
      }
      if (nameRow >= 0 && repeats(end, nameRow, time < 0 ? measured[0] : time, measured)) {
        continue;
      }
      if (count > 0 && (isTitle(end) || (!timed && TableFinder.isHeader(grid, end, choices)))) {
        break;
      } else if (valued && Vocabulary.role(grid.text(end, time)).threshold().isEmpty()) {
        timelessRows.add(end);
      } else if (grid.hasText(end)) {
        labelRows.add(end);
      }
    }
    rows = Arrays.copyOf(found, count);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int[] rows() {
    return rows;
  }

  List<Integer> labelRows() {
    return labelRows;
  }

  List<Integer> timelessRows() {
    return timelessRows;
  }

  private boolean hasValue(int row, int[] measured) {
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

  /** Whether a row is the header again, as on a new page. */
  private boolean repeats(int row, int nameRow, int time, int[] measured) {
    for (int column : measured) {
      if (!grid.text(row, column).equals(grid.text(nameRow, column))) {
        return false;
      }
    }
    return grid.text(row, time).equals(grid.text(nameRow, time));
  }

  private boolean isTitle(int row) {
    for (int column = 0; column < grid.width(row); column++) {
      if (!grid.isEmpty(row, column)) {
        Role role = Vocabulary.role(grid.text(row, column));
        return role == Role.EVENTS || role == Role.SUMMARY;
      }
    }
    return false;
  }
}
