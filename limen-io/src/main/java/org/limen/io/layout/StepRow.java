package org.limen.io.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.StepWords;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.header.WordTag;
import org.limen.io.number.TypedDuration;
import org.limen.io.number.TypedValue;
import org.limen.recording.Phase;

/**
 * What one row of a step table says, before any unit is settled.
 *
 * @param row the grid's row
 * @param phase the phase that a word names
 * @param label a word in place of the stage that names no phase, such as "Max"; else empty
 * @param number the number of the stage; NaN without one
 * @param load a number that rises with the load; 0 without one
 * @param lactate NaN without a sample
 */
public record StepRow(
    int row, Optional<Phase> phase, String label, double number, double load, double lactate) {
  /** Each of a table's rows of data. */
  public static List<StepRow> of(TableLayout table) {
    return of(table, table.rows());
  }

  /** Some of a table's rows. */
  public static List<StepRow> of(TableLayout table, int[] rows) {
    Grid grid = table.grid();
    // Of speed and grade, the one that changes more often makes the stages.
    Optional<Integer> load =
        table.columns(Heading::isLoad).stream()
            .max(
                Comparator.comparingLong(
                    column ->
                        Arrays.stream(rows)
                            .mapToDouble(row -> load(table, row, column))
                            .distinct()
                            .count()));
    List<Integer> stages = table.columns(Heading::isStage);
    List<Integer> lactates = table.columnsOf(Quantity.LACTATE);
    List<Integer> labelled = labelColumns(table);
    List<StepRow> all = new ArrayList<>();
    for (int row : rows) {
      double own = load.map(column -> load(table, row, column)).orElse(0.0);
      List<String> words = labelled.stream().map(column -> grid.text(row, column)).toList();
      Optional<Phase> phase =
          words.stream()
              .flatMap(word -> StepWords.phase(word).stream())
              .min(Comparator.comparing(each -> each == Phase.INCREMENTAL));
      String label =
          phase.isPresent() ? "" : words.stream().filter(StepRow::isWord).findFirst().orElse("");
      all.add(
          new StepRow(
              row,
              phase.or(() -> phaseNearby(table, row, own)),
              label,
              first(grid, row, stages),
              own,
              first(grid, row, lactates)));
    }
    return withoutFalseRests(all);
  }

  /** While the load rises there is no rest or recovery: "R2" is then a run, and "Post" a visit. */
  private static List<StepRow> withoutFalseRests(List<StepRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      StepRow row = rows.get(i);
      boolean goesOn = i > 0 && rows.get(i - 1).isStage() && row.load > rows.get(i - 1).load;
      boolean begins =
          i + 2 < rows.size()
              && row.risesTo(rows.get(i + 1))
              && rows.get(i + 1).risesTo(rows.get(i + 2));
      if ((row.is(Phase.REST) || row.is(Phase.RECOVERY)) && (goesOn || begins)) {
        rows.set(
            i,
            new StepRow(row.row, Optional.empty(), row.label, row.number, row.load, row.lactate));
      }
    }
    return rows;
  }

  private boolean risesTo(StepRow next) {
    return load > 0 && next.load > load && next.phase.equals(phase);
  }

  /** Whether it has a load, and no word puts it before or after the stages. */
  public boolean isStage() {
    return load > 0 && !isOutsideStages();
  }

  /**
   * Tells the stages among these rows: those with a load or, if none has one, all that no word sets
   * apart.
   */
  public static Predicate<StepRow> isStageAmong(List<StepRow> rows) {
    return rows.stream().anyMatch(StepRow::isStage)
        ? StepRow::isStage
        : row -> !row.isOutsideStages();
  }

  /** Whether a word calls it rest, warm-up or recovery. */
  public boolean isOutsideStages() {
    return phase.isPresent() && phase.get() != Phase.INCREMENTAL;
  }

  /** Whether a word names this phase. */
  public boolean is(Phase named) {
    return phase.equals(Optional.of(named));
  }

  /** The number in a cell, whatever was typed beside it; NaN if it has none. */
  public static double value(Grid grid, int row, int column) {
    return grid.isNumeric(row, column)
        ? grid.roughTime(row, column)
        : TypedValue.parse(grid.text(row, column)).map(TypedValue::value).orElse(Double.NaN);
  }

  /** The seconds in a cell, or else its number in whatever unit; NaN if it has neither. */
  public static double time(Grid grid, int row, int column) {
    if (grid.isNumeric(row, column)) {
      return grid.roughTime(row, column);
    }
    double seconds = TypedDuration.seconds(grid.text(row, column));
    return Double.isNaN(seconds) ? TypedDuration.number(grid.text(row, column)) : seconds;
  }

  /** Whether a text is neither a value, nor a time, nor a sign for a missing one. */
  static boolean isWord(String text) {
    return Vocabulary.role(text) != WordRole.MISSING
        && text.chars().anyMatch(Character::isLetter)
        && Double.isNaN(TypedDuration.seconds(text))
        && TypedValue.parse(text)
            .filter(value -> Vocabulary.unit(Quantity.LACTATE, value.unit()).isEmpty())
            .isEmpty();
  }

  /** Those of the stage, the time and the load, and an unknown one just left of the table. */
  private static List<Integer> labelColumns(TableLayout table) {
    List<Integer> columns =
        new ArrayList<>(table.columns(each -> each.isStage() || each.isTime() || each.isLoad()));
    List<Integer> known =
        table.columns(each -> each.isStage() || each.isTime() || each.isMeasured());
    int left = known.isEmpty() ? -1 : known.get(0) - 1;
    if (left >= 0
        && table.headings().get(left).meanings().isEmpty()
        && table.columns(Heading::isStage).isEmpty()) {
      columns.add(left);
    }
    // A table of results beside the test has labels of its own.
    int beside = table.columns(Heading::isMeasured).stream().findFirst().orElse(0) - 1;
    if (beside > left + 1
        && table.headings().get(beside).name().isEmpty()
        && !table.columnsOf(Quantity.OTHER_TEST).isEmpty()
        && table.headings().get(beside).meanings().isEmpty()) {
      columns.add(beside);
    }
    return columns;
  }

  /** A word in another column, or alone in the row above. Beside a load, "Post" names a visit. */
  private static Optional<Phase> phaseNearby(TableLayout table, int row, double load) {
    Grid grid = table.grid();
    Stream<String> above =
        table.body().labels().contains(row - 1)
            ? Stream.of(grid.text(row - 1, grid.firstFilled(row - 1)))
            : Stream.empty();
    return Stream.concat(
            table
                .columns(
                    each ->
                        !each.isMeasured()
                            && !each.means(Quantity.ID)
                            && !each.means(Quantity.OTHER_TEST))
                .stream()
                .map(column -> grid.text(row, column)),
            above.filter(title -> !Vocabulary.has(title, WordTag.OCCASION)))
        .flatMap(text -> (load > 0 ? exactPhase(text) : StepWords.phase(text)).stream())
        .filter(phase -> phase != Phase.INCREMENTAL)
        .findFirst();
  }

  private static Optional<Phase> exactPhase(String text) {
    return Vocabulary.has(text, WordTag.OCCASION)
        ? Optional.empty()
        : Vocabulary.role(text).phase();
  }

  private static double load(TableLayout table, int row, int column) {
    Grid grid = table.grid();
    if (table.headings().get(column).meanings().get(0) == Quantity.PACE) {
      double time = time(grid, row, column);
      return time > 0 ? 1 / time : 0;
    }
    double value =
        Double.isNaN(TypedDuration.seconds(grid.text(row, column))) ? value(grid, row, column) : 0;
    return value > 0 ? value : 0;
  }

  private static double first(Grid grid, int row, List<Integer> columns) {
    return columns.stream()
        .mapToDouble(column -> value(grid, row, column))
        .filter(value -> !Double.isNaN(value))
        .findFirst()
        .orElse(Double.NaN);
  }
}
