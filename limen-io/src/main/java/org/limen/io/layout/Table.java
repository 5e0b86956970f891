package org.limen.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Role;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.Words;
import org.limen.text.Text;

/** Where a table lies in its grid. Rows and columns are the grid's. */
public final class Table {
  /** More columns than any cart writes. */
  private static final int MOST_SHOWN = 500;

  private final Grid grid;
  private final int nameRow;
  private final List<Heading> headings;
  private final Set<Integer> chosen;
  private final int timeColumn;
  private final Body body;

  Table(Grid grid, int nameRow, List<Heading> headings, Set<Integer> chosen, int time, Body body) {
    this.grid = grid;
    this.nameRow = nameRow;
    this.headings = headings;
    this.chosen = chosen;
    this.timeColumn = time;
    this.body = body;
  }

  /** The sheet. */
  public Grid grid() {
    return grid;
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

  /** The header of each column, with the user's choices applied. */
  public List<Heading> headings() {
    return headings;
  }

  /** Whether the user said what a column holds. */
  public boolean isChosen(int column) {
    return chosen.contains(column);
  }

  /** The column of the clock, if there is one. */
  public OptionalInt timeColumn() {
    return timeColumn < 0 ? OptionalInt.empty() : OptionalInt.of(timeColumn);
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
    return body.rows();
  }

  /** The rows inside the table that hold words and no data. */
  public List<Integer> labelRows() {
    return body.labelRows();
  }

  /** The rows that hold data and no time. */
  public List<Integer> timelessRows() {
    return body.timelessRows();
  }

  /**
   * Whether a column has numbers or times in most of the first rows, as no column of labels has.
   */
  public boolean holdsNumbers(int column) {
    int[] rows = body.rows();
    int tried = 0;
    int found = 0;
    for (int i = 0; i < rows.length; i += 1 + rows.length / 16) {
      tried++;
      found += ClockCell.isTime(grid, rows[i], column) ? 1 : 0;
    }
    return 2 * found > tried;
  }

  /**
   * What to type after {@code --column CHANNEL=}: the header, or the place if that is not enough.
   */
  public String selector(int column) {
    String name = headings.get(column).name().replace('\n', ' ').replace('\r', ' ');
    boolean unique = !Words.key(name).isEmpty() && !name.startsWith("#");
    for (int other = 0; unique && other < headings.size(); other++) {
      unique = other == column || !Words.key(headings.get(other).name()).equals(Words.key(name));
    }
    return unique ? name : ("#" + (column + 1) + " " + headings.get(column).label()).trim();
  }

  /** The option that names a column's content, ready to type. */
  public String option(Quantity quantity, int column, String unit) {
    String selector = selector(column);
    boolean awkward = selector.startsWith("#") || selector.contains("\"") || selector.contains("$");
    String header = awkward || selector.length() > 60 ? "#" + (column + 1) : selector;
    return "--column \""
        + quantity.option()
        + "="
        + header
        + (unit.isEmpty() ? "" : ":")
        + unit
        + '"';
  }

  /** The columns that hold numbers, and the recognised ones. Others may hold a person's name. */
  public List<Integer> dataColumns() {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < Math.min(headings.size(), MOST_SHOWN); column++) {
      Heading heading = headings.get(column);
      boolean personal = Vocabulary.role(heading.name()) == Role.PERSONAL;
      if (heading.isMeasured() || (!personal && holdsNumbers(column))) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** The headers of some columns, for a message. */
  public String listed(List<Integer> columns) {
    int most = 40;
    List<String> names = new ArrayList<>();
    for (int column : columns.subList(0, Math.min(most, columns.size()))) {
      names.add(Words.quoted(selector(column)));
    }
    if (columns.size() > most) {
      names.add((columns.size() - most) + " more");
    }
    return Text.list(names);
  }

  /** A column for a message, such as {@code the column "VO2"}. */
  public String quoted(int column) {
    return Words.quoted(selector(column));
  }
}
