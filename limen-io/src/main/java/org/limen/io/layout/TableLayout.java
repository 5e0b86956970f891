package org.limen.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.header.CellText;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.recording.Message;

/**
 * Where a table lies in its grid. Rows and columns are the grid's.
 *
 * @param nameRow the row of names; -1 if there is none
 * @param headings the header of each column, with the user's choices applied
 * @param chosen the columns whose content the user named
 * @param time the column of the clock; -1 if there is none
 * @param assumptions the guesses that finding it needed
 * @param misfit why the user's choices do not fit it; then none of them is applied
 * @param isSteps whether it is a lactate step table, with a row for each stage
 */
public record TableLayout(
    Grid grid,
    int nameRow,
    List<Heading> headings,
    Set<Integer> chosen,
    int time,
    TableRows body,
    List<String> assumptions,
    Optional<Message> misfit,
    boolean isSteps) {
  /** More columns than any cart writes. */
  private static final int MOST_SHOWN = 500;

  /** The same headers over other rows. */
  public TableLayout over(TableRows rows) {
    return new TableLayout(
        grid, nameRow, headings, chosen, time, rows, assumptions, misfit, isSteps);
  }

  TableLayout assuming(String guess) {
    return new TableLayout(
        grid,
        nameRow,
        headings,
        chosen,
        time,
        body,
        Stream.concat(assumptions.stream(), Stream.of(guess)).toList(),
        misfit,
        isSteps);
  }

  /** The same table, which is refused when it is read. */
  public TableLayout refusing(Message why) {
    return new TableLayout(
        grid, nameRow, headings, chosen, time, body, assumptions, Optional.of(why), isSteps);
  }

  TableLayout headed(List<Heading> others, int clock) {
    return new TableLayout(
        grid, nameRow, others, chosen, clock, body, assumptions, misfit, isSteps);
  }

  /** The columns whose header passes a test. */
  public List<Integer> columns(Predicate<Heading> test) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      if (test.test(headings.get(column))) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** Whether the headers say enough to read it: a clock and a measurement, or RR intervals. */
  public boolean isRecognised() {
    return isSteps
        || headings.stream()
            .anyMatch(each -> each.means(Quantity.RR) || (each.isMeasured() && time >= 0));
  }

  /** Whether the table has a row of names. */
  public boolean isHeaded() {
    return nameRow >= 0;
  }

  /** The first row of the table, its header included. */
  public int top() {
    return isHeaded() ? nameRow : body.start();
  }

  /** The row after the table's last. */
  public int end() {
    return body.end();
  }

  /** The row after its last row of data. */
  public int afterData() {
    return rows().length == 0 ? end() : rows()[rows().length - 1] + 1;
  }

  /**
   * Whether a row has about as many numbers as a row of data, which a title or a footer has not.
   */
  public boolean isFull(int row) {
    return rows().length > 0
        && 2 * (grid.numbersIn(row) + 1) > 1 + grid.numbersIn(rows()[rows().length / 2])
        && grid.numbersIn(row) >= Math.min(2, headings.size() - 1);
  }

  /** The columns whose header may mean this. */
  public List<Integer> columnsOf(Quantity quantity) {
    return columns(heading -> heading.means(quantity));
  }

  /** Whether the user said what a column holds. */
  public boolean isChosen(int column) {
    return chosen.contains(column);
  }

  /** The column of the clock, if there is one. */
  public OptionalInt timeColumn() {
    return time < 0 ? OptionalInt.empty() : OptionalInt.of(time);
  }

  /** The first column that is recognised; labels may stand to the left of it. */
  public int left() {
    int column = 0;
    while (column < headings.size()
        && (headings.get(column).meanings().isEmpty() || !holdsNumbers(column))) {
      column++;
    }
    return column;
  }

  /** The rows of data. The array is not copied. */
  public int[] rows() {
    return body.data();
  }

  /**
   * Whether a column has numbers or times in most of the first rows, as no column of labels has.
   */
  public boolean holdsNumbers(int column) {
    int[] rows = body.data();
    int tried = 0;
    int found = 0;
    for (int i = 0; i < rows.length; i += 1 + rows.length / 16) {
      tried++;
      found += grid.isTime(rows[i], column) ? 1 : 0;
    }
    return 2 * found > tried;
  }

  /**
   * How a {@code ColumnChoice} names a column: by its header, or by its place if that is not
   * enough.
   */
  public String selector(int column) {
    String name = headings.get(column).name().replace('\n', ' ').replace('\r', ' ');
    boolean unique = !CellText.key(name).isEmpty() && !name.startsWith("#");
    for (int other = 0; unique && other < headings.size(); other++) {
      unique =
          other == column || !CellText.key(headings.get(other).name()).equals(CellText.key(name));
    }
    return unique ? name : ("#" + (column + 1) + " " + headings.get(column).label()).trim();
  }

  /** The choice that names a column's content, as a remedy gives it. */
  public String choice(Quantity quantity, int column, String unit) {
    String selector = selector(column);
    boolean awkward = selector.startsWith("#") || selector.contains("\"") || selector.contains("$");
    String header = awkward || selector.length() > 60 ? "#" + (column + 1) : selector;
    return quantity.choiceName() + "=" + header + (unit.isEmpty() ? "" : ":" + unit);
  }

  /** The columns that hold numbers, and the recognised ones. Others may hold a person's name. */
  public List<Integer> dataColumns() {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < Math.min(headings.size(), MOST_SHOWN); column++) {
      Heading heading = headings.get(column);
      boolean personal =
          Vocabulary.role(heading.name()) == WordRole.PERSONAL
              || heading.means(Quantity.OTHER_TEST);
      if (heading.isMeasured() || (!personal && holdsNumbers(column))) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** The headers of some columns, for a message. */
  public String listed(List<Integer> columns) {
    return listed(columns, 40);
  }

  /** The headers of the first few of some columns, and how many more there are. */
  public String listed(List<Integer> columns, int most) {
    return CellText.listed(columns, most, this::quoted);
  }

  /** A column for a message, such as {@code the column "VO2"}. */
  public String quoted(int column) {
    return CellText.quoted(selector(column));
  }
}
