package org.limen.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.CellText;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.layout.TableLayout;
import org.limen.io.layout.TableRows;
import org.limen.recording.Phase;

/** Joins the pages of a printed table, each of which repeats the header. */
final class Pages {
  /** So many rows on each side of a header show whether the clock runs on. */
  private static final int ROWS_COMPARED = 12;

  private static final int MOST_TITLE_ROWS = 200;

  private Pages() {}

  /** The tables of a sheet, in which each run of pages has become one. */
  static List<TableLayout> joined(List<TableLayout> tables) {
    List<TableLayout> joined = new ArrayList<>();
    Map<String, String> person = new HashMap<>();
    for (int first = 0, end = 1; end <= tables.size(); end++) {
      TableLayout page = tables.get(end - 1);
      person.putAll(personOver(page, end == 1 ? 0 : tables.get(end - 2).afterData()));
      if (end == tables.size() || !continues(tables.get(first), page, tables.get(end), person)) {
        joined.add(end - first == 1 ? page : join(tables.subList(first, end)));
        first = end;
        person.clear();
      }
    }
    return joined;
  }

  /**
   * Whether two tables have the same signals in the same columns. A later page may lack the units.
   */
  static boolean haveSameColumns(TableLayout first, TableLayout next) {
    return first.time() == next.time()
        && IntStream.range(0, Math.max(first.headings().size(), next.headings().size()))
            .allMatch(column -> isSame(headingAt(first, column), headingAt(next, column)));
  }

  private static Heading headingAt(TableLayout table, int column) {
    return column < table.headings().size() ? table.headings().get(column) : Heading.of("");
  }

  private static boolean isSame(Heading first, Heading next) {
    boolean read = first.isMeasured() || next.isMeasured() || first.isTime();
    return !read
        || (first.name().equals(next.name())
            && (first.unit().equals(next.unit()) || next.label().equals(next.name())));
  }

  /**
   * Another name over the table, or a clock that breaks where no later phase begins, is another
   * test.
   */
  private static boolean continues(
      TableLayout first, TableLayout page, TableLayout next, Map<String, String> person) {
    int[] before = withoutTrailingZeros(page);
    int[] after = next.rows();
    if (!haveSameColumns(first, next)
        || before.length == 0
        || after.length == 0
        || personOver(next, page.afterData()).entrySet().stream()
            .anyMatch(
                each ->
                    !person.getOrDefault(each.getKey(), each.getValue()).equals(each.getValue()))) {
      return false;
    }
    if (page.time() < 0) {
      return true;
    }
    int seam = Math.min(before.length, ROWS_COMPARED);
    int[] rows =
        IntStream.concat(
                Arrays.stream(before, before.length - seam, before.length),
                Arrays.stream(after).limit(ROWS_COMPARED))
            .toArray();
    RoughClock clock = new RoughClock(page, rows);
    boolean tooShort = seam < 3 || after.length < 3;
    boolean breaks = clock.breaksAt(seam) || (tooShort && clock.time(seam) < clock.time(seam - 1));
    return !breaks || beginsLaterPhase(page, next);
  }

  /** Rows of zeros may trail a test, and would hide that the next one starts its clock again. */
  private static int[] withoutTrailingZeros(TableLayout page) {
    int end = page.rows().length;
    while (end > 1
        && page.time() >= 0
        && page.grid().roughTime(page.rows()[end - 1], page.time()) == 0) {
      end--;
    }
    return Arrays.copyOf(page.rows(), end);
  }

  private static boolean beginsLaterPhase(TableLayout page, TableLayout next) {
    Grid grid = page.grid();
    int reached =
        IntStream.range(Math.max(0, page.top() - 1), page.afterData())
            .map(row -> phaseIn(grid, row))
            .max()
            .orElse(-1);
    int begun =
        IntStream.rangeClosed(page.afterData(), next.rows()[0])
            .filter(row -> row != next.top())
            .map(row -> phaseIn(grid, row))
            .filter(phase -> phase >= 0)
            .findFirst()
            .orElse(-1);
    Heading title = Heading.of(grid.text(next.top() - 1, grid.firstFilled(next.top() - 1)));
    boolean nextStage =
        !title.device().isEmpty()
            && !title.device().equals("1")
            && !title.means(Quantity.VISIT)
            && (title.means(Quantity.PHASE) || title.means(Quantity.LAP));
    return nextStage || (reached >= 0 && begun > reached);
  }

  /** The place of the row's phase among the phases; -1 if it names none. */
  private static int phaseIn(Grid grid, int row) {
    List<Phase> phases = List.of(Phase.values());
    // In a header, "Load" is no phase.
    return IntStream.range(0, grid.hasText(row) ? grid.width(row) : 0)
        .filter(column -> column == grid.firstFilled(row) || grid.numbersIn(row) > 0)
        .mapToObj(column -> Vocabulary.role(grid.text(row, column)).phase())
        .flatMap(Optional::stream)
        .mapToInt(phases::indexOf)
        .findFirst()
        .orElse(-1);
  }

  /** What the lines over a table say under labels such as "Name" and "ID". */
  private static Map<String, String> personOver(TableLayout table, int from) {
    Grid grid = table.grid();
    Map<String, String> person = new HashMap<>();
    for (int row = Math.max(from, table.top() - MOST_TITLE_ROWS); row < table.top(); row++) {
      int column = grid.firstFilled(row);
      String[] parts = grid.text(row, column).split(":", 2);
      if (Heading.of(parts[0]).means(Quantity.ID)
          || Vocabulary.role(parts[0]) == WordRole.PERSONAL) {
        String value =
            parts.length > 1 && !parts[1].isBlank() ? parts[1] : grid.shown(row, column + 1);
        // The page's number may follow in the same cell.
        person.put(CellText.key(parts[0]), CellText.key(CellText.beforePageNumber(value)));
      }
    }
    return person;
  }

  /**
   * Between the pages stand titles and footers, which may hold a name; only phases and marks are
   * kept.
   */
  private static TableLayout join(List<TableLayout> pages) {
    TableLayout first = pages.get(0);
    Grid grid = first.grid();
    List<Integer> labels = new ArrayList<>();
    List<Integer> timeless = new ArrayList<>();
    for (TableLayout page : pages) {
      page.body().labels().stream()
          .filter(row -> row < page.afterData() || marksSomething(grid, row))
          .forEach(labels::add);
      page.body().timeless().stream()
          .filter(row -> row < page.afterData() || page.isFull(row))
          .forEach(timeless::add);
    }
    int[] data = pages.stream().flatMapToInt(page -> Arrays.stream(page.rows())).toArray();

    return first.over(
        new TableRows(
            first.body().start(), pages.get(pages.size() - 1).end(), data, labels, timeless));
  }

  private static boolean marksSomething(Grid grid, int row) {
    WordRole role = Vocabulary.role(grid.text(row, grid.firstFilled(row)));
    return role.phase().isPresent() || role.threshold().isPresent();
  }
}
