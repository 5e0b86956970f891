package org.limen.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.StepWords;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.header.WordTag;

/** Tells the rows of a step table from the notes, thresholds and means that stand among them. */
final class StepBody {
  /** So many rows show whether each has a label of its own. */
  private static final int FIRST_ROWS = 4;

  private StepBody() {}

  /** The rows that have a value, and those that hold only the name of a phase. */
  static TableRows walk(Grid grid, List<Heading> headings, int start, int end) {
    List<Integer> measured =
        IntStream.range(0, headings.size())
            .filter(column -> headings.get(column).isMeasured())
            .boxed()
            .toList();
    IntStream.Builder data = IntStream.builder();
    List<Integer> labels = new ArrayList<>();
    List<Integer> unused = new ArrayList<>();
    boolean begun = false;
    boolean ended = false;
    for (int row = start; row < end; row++) {
      String first = grid.text(row, grid.firstFilled(row));
      long values = count(grid, row, measured, StepBody::isValue);
      if (values == 1 && isAboutPerson(first)) {
        continue;
      }
      if (values > 0) {
        begun = true;
        if (ended) {
          unused.add(row);
        } else {
          data.add(row);
        }
      } else if (StepWords.phase(first).isPresent()
          && count(grid, row, measured, StepBody::isOtherWord) == 0) {
        labels.add(row);
      } else {
        // The header of some other table.
        ended |=
            begun
                && count(grid, row, measured, StepBody::isOtherWord) > 1
                && !isAboutPerson(first)
                && !first.contains(":");
      }
    }
    return new TableRows(start, end, data.build().toArray(), labels, unused);
  }

  /**
   * The table without the rows whose label shows that they are no stage. They count as timeless.
   */
  static TableLayout withoutOtherRows(TableLayout table) {
    List<StepRow> rows = StepRow.of(table);
    List<Integer> measured = table.columns(Heading::isMeasured);
    List<Integer> responses = table.columns(each -> each.isMeasured() && !each.isLoad());
    boolean allLabelled =
        rows.stream().limit(FIRST_ROWS).skip(1).noneMatch(row -> row.label().isEmpty());
    List<Integer> unused = new ArrayList<>(table.body().timeless());
    IntStream.Builder kept = IntStream.builder();
    boolean afterKept = true;
    for (int i = 0; i < rows.size(); i++) {
      StepRow row = rows.get(i);
      boolean full =
          count(table.grid(), row.row(), measured, StepBody::isValue) > 1 || row.lactate() > 0;
      afterKept =
          row.label().isEmpty()
              || (full
                  && !StepWords.isEvaluation(row.label())
                  && !isAboutPerson(row.label())
                  && count(table.grid(), row.row(), responses, StepBody::isOtherWord) == 0
                  && (allLabelled
                      || i == 0
                      || (afterKept && goesOn(table, rows, i))
                      || leadsOn(table, rows, i)));
      if (afterKept) {
        kept.add(row.row());
      } else {
        unused.add(row.row());
      }
    }
    TableRows body = table.body();
    return table.over(
        new TableRows(
            body.start(),
            body.end(),
            kept.build().toArray(),
            body.labels(),
            unused.stream().sorted().toList()));
  }

  /** A last stage may be labelled "Max". */
  private static boolean goesOn(TableLayout table, List<StepRow> rows, int index) {
    StepRow before = rows.get(index - 1);
    return touches(table, before, rows.get(index))
        && before.isStage()
        && rows.get(index).load() > before.load();
  }

  private static boolean leadsOn(TableLayout table, List<StepRow> rows, int index) {
    if (index + 1 == rows.size()) {
      return false;
    }
    StepRow next = rows.get(index + 1);
    return touches(table, rows.get(index), next)
        && next.label().isEmpty()
        && next.load() > rows.get(index).load();
  }

  private static boolean touches(TableLayout table, StepRow upper, StepRow lower) {
    return upper.row() + 1 == lower.row() && table.grid().followsDirectly(lower.row());
  }

  /** Whether a text is, or starts with, a label such as "Name" or "Weight". */
  static boolean isAboutPerson(String text) {
    String label = text.split(":", 2)[0];
    Heading heading = Heading.of(label);
    return Vocabulary.role(label) == WordRole.PERSONAL
        || heading.means(Quantity.ID)
        || heading.means(Quantity.MASS);
  }

  static boolean isValue(Grid grid, int row, int column) {
    return !Double.isNaN(StepRow.value(grid, row, column))
        || !Double.isNaN(StepRow.time(grid, row, column));
  }

  private static boolean isOtherWord(Grid grid, int row, int column) {
    String text = grid.text(row, column);
    return StepRow.isWord(text)
        && !isValue(grid, row, column)
        && StepWords.phase(text).isEmpty()
        && !Vocabulary.has(text, WordTag.OUT_OF_RANGE);
  }

  private interface CellTest {
    boolean holds(Grid grid, int row, int column);
  }

  private static long count(Grid grid, int row, List<Integer> columns, CellTest test) {
    return columns.stream().filter(column -> test.holds(grid, row, column)).count();
  }
}
