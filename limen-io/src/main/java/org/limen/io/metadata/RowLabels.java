package org.limen.io.metadata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.layout.TableLayout;
import org.limen.io.number.ClockCell;

/** The words that stand with the rows of a table: phases, marked thresholds and other events. */
public final class RowLabels {
  /** No protocol has more marks than this; a column of text in every row is no list of events. */
  private static final int MOST_EVENTS = 500;

  private static final int MOST_TITLE_ROWS = 50;

  /**
   * One word.
   *
   * @param row the grid's row
   * @param ofPhaseColumn whether a column of phases holds it, and not a note
   */
  private record Label(int row, String text, WordRole role, boolean ofPhaseColumn) {}

  private final TableLayout table;
  private final List<Label> labels = new ArrayList<>();
  private final BitSet phaseRows = new BitSet();

  /** Collects the words; with {@code plain}, an empty cell of the phase column ends the phase. */
  public RowLabels(TableLayout table, boolean plain) {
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
    table.body().labels().stream().limit(MOST_EVENTS).forEach(this::readRow);
    labels.sort(Comparator.comparingInt(Label::row));
  }

  /** The grid's rows in which a phase starts. */
  public BitSet phaseStarts() {
    return phaseRows;
  }

  /**
   * Hands each word to the annotations, at the time of its own row or else of the next.
   *
   * @param rows the grid's rows of data, ascending
   * @param times the time of each; NaN for a row that was dropped
   */
  public void addTo(PhasesAndMarks annotations, int[] rows, double[] times) {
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
      WordRole role = role(text);
      boolean known = role.phase().isPresent() || role.threshold().isPresent();
      // Left of the table stand the subject's data, and under it whatever the lab added.
      boolean note =
          role == WordRole.OTHER && column >= left && row > table.rows()[0] && !isPageTitle(text);
      WordRole label = Vocabulary.role(text.substring(0, Math.max(0, text.indexOf(':'))));
      if (role == WordRole.PERSONAL || label == WordRole.PERSONAL || Vocabulary.isUnit(text)) {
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
    for (int row = 0; row < Math.min(table.body().start(), MOST_TITLE_ROWS); row++) {
      for (int column = 0; column < Math.min(grid.width(row), MOST_TITLE_ROWS); column++) {
        if (grid.text(row, column).equals(text)) {
          return true;
        }
      }
    }
    return false;
  }

  private WordRole add(int row, String text, boolean ofPhaseColumn) {
    WordRole role = role(text);
    if (role.phase().isPresent() || (ofPhaseColumn && role == WordRole.OTHER)) {
      phaseRows.set(row);
    }
    if (ofPhaseColumn || role != WordRole.MISSING) {
      labels.add(new Label(row, text, role, ofPhaseColumn));
    }
    return role;
  }

  /** What a word stands for, where "Stage 3" is a stage. */
  static WordRole role(String text) {
    WordRole role = Vocabulary.role(text);
    if (role != WordRole.OTHER) {
      return role;
    }
    WordRole unnumbered = Vocabulary.role(text.replaceFirst("(?<!\\d)\\d+$", ""));
    return unnumbered.phase().isPresent() ? unnumbered : role;
  }
}
