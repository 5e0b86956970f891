package org.limen.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Role;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.ClockCell;
import org.limen.io.layout.Table;

/** The words that stand with the rows of a table: phases, marked thresholds and other events. */
final class Labels {
  /** No protocol has more marks than this; a column of text in every row is no list of events. */
  private static final int MOST_EVENTS = 500;

  private static final int MOST_TITLE_ROWS = 50;

  /**
   * One word.
   *
   * @param row the grid's row
   * @param ofPhaseColumn whether a column of phases holds it, and not a note
   */
  private record Label(int row, String text, Role role, boolean ofPhaseColumn) {}

  private final Table table;
  private final List<Label> labels = new ArrayList<>();
  private final BitSet phaseRows = new BitSet();

  /** Collects the words; with {@code plain}, an empty cell of the phase column ends the phase. */
  Labels(Table table, boolean plain) {
    this.table = table;
    int time = table.timeColumn().orElse(0);
    boolean phased = false;
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      if (heading.means(Quantity.PHASE)) {
        phased |= readColumn(column, !phased, plain);
      } else if (heading.means(Quantity.EVENT)) {
        readColumn(column, false, false);
      } else if (heading.label().isEmpty() && column >= time - 1) {
        readIfPhases(column);
      }
    }
    for (int row : table.labelRows().subList(0, Math.min(table.labelRows().size(), MOST_EVENTS))) {
      readRow(row);
    }
    if (labels.size() > 1) {
      labels.sort(new ByRow());
    }
  }

  /** Whether a phase starts after one row of the grid, and at or before another. */
  boolean startsPhase(int after, int row) {
    int next = phaseRows.nextSetBit(after + 1);
    return next >= 0 && next <= row;
  }

  /**
   * Hands each word to the annotations, at the time of its own row or else of the next.
   *
   * @param rows the grid's rows of data, ascending
   * @param times the time of each; NaN for a row that was dropped
   */
  void addTo(Annotations annotations, int[] rows, double[] times) {
    int at = 0;

    for (Label label : labels) {
      while (at < rows.length && (rows[at] < label.row() || Double.isNaN(times[at]))) {

        at++;
      }
      if (at == rows.length) {
        return;
      }
      if (label.ofPhaseColumn()) {
        annotations.phase(times[at], label.text(), label.role());
      } else {
        annotations.event(times[at], label.text(), label.role());
      }
    }
  }

  /** Adds each change of a column's text, and tells whether any names a phase. */
  private boolean readColumn(int column, boolean ofPhases, boolean plain) {
    boolean named = false;
    String previous = "";
    int most = labels.size() + MOST_EVENTS;
    for (int row : table.rows()) {
      String text = table.grid().text(row, column);
      if (!text.equals(previous) && (plain || !text.isEmpty()) && labels.size() < most) {
        named |= add(row, text, ofPhases).phase().isPresent();
      }
      previous = text;
    }
    return named;
  }

  /** Geratherm names its phases in a column that has no header. */
  private void readIfPhases(int column) {
    for (int row : table.rows()) {
      String text = table.grid().text(row, column);
      if (!text.isEmpty() && role(text).phase().isPresent()) {
        readColumn(column, true, false);
        return;
      }
    }
  }

  private void readRow(int row) {
    Grid grid = table.grid();
    int left = table.left();
    for (int column = Math.max(0, left - 1); column < grid.width(row); column++) {
      String text = grid.text(row, column);
      Role role = role(text);
      boolean known = role.phase().isPresent() || role.threshold().isPresent();
      // Left of the table stand the subject's data, and under it whatever the lab added.
      boolean note =
          role == Role.OTHER && column >= left && row > table.rows()[0] && !isPageTitle(text);
      Role label = Vocabulary.role(text.substring(0, Math.max(0, text.indexOf(':'))));
      if (role == Role.PERSONAL || label == Role.PERSONAL || Vocabulary.isUnit(text)) {
        return;
      }
      if ((known || note) && ClockCell.parse(text).isEmpty() && !grid.isNumeric(row, column)) {
        add(row, text, false);
        return;
      }
    }
  }

  /** A new page repeats the lines over the table, which may hold the person's name. */
  private boolean isPageTitle(String text) {
    Grid grid = table.grid();
    for (int row = 0; row < Math.min(table.top(), MOST_TITLE_ROWS); row++) {
      for (int column = 0; column < Math.min(grid.width(row), MOST_TITLE_ROWS); column++) {
        if (grid.text(row, column).equals(text)) {
          return true;
        }
      }
    }
    return false;
  }

  private Role add(int row, String text, boolean ofPhaseColumn) {
    Role role = role(text);
    if (role.phase().isPresent() || (ofPhaseColumn && role == Role.OTHER)) {
      phaseRows.set(row);
    }
    if (ofPhaseColumn || role != Role.MISSING) {
      labels.add(new Label(row, text, role, ofPhaseColumn));
    }
    return role;
  }

  /** What a word stands for, where "Stage 3" is a stage. */
  static Role role(String text) {
    Role role = Vocabulary.role(text);
    int end = text.length();
    while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
      end--;
    }
    if (role != Role.OTHER || end == text.length()) {
      return role;
    }
    Role unnumbered = Vocabulary.role(text.substring(0, end));
    return unnumbered.phase().isPresent() ? unnumbered : role;
  }

  private static final class ByRow implements Comparator<Label> {
    @Override
    public int compare(Label one, Label other) {
      return Integer.compare(one.row(), other.row());
    }
  }
}
