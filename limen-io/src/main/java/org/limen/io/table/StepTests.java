package org.limen.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limen.io.grid.Grid;
import org.limen.io.header.CellText;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.header.WordRole;
import org.limen.io.header.WordTag;
import org.limen.io.layout.StepRow;
import org.limen.io.layout.TableLayout;
import org.limen.io.layout.TableRows;
import org.limen.io.message.ReadingNotes;
import org.limen.recording.Message;
import org.limen.recording.Remedy;

/** Parts a step table into its tests, and accounts for the rows that belong to none. */
final class StepTests {
  private static final int FEWEST_STAGES = 3;

  private StepTests() {}

  /** The tests of a table, which may share its header with others that stand beside it. */
  static List<TablePart> of(TableLayout table) {
    ReadingNotes notes = new ReadingNotes();
    boolean beside = !table.columnsOf(Quantity.OTHER_TEST).isEmpty();
    if (beside) {
      notes.assume(
          "Several tests stand side by side. This one has its lactate in "
              + (table.grid().sourceRow(table.top()) < 0 ? "the table's row " : "column ")
              + (table.columnsOf(Quantity.LACTATE).get(0) + 1)
              + ".");
    }
    RowGroups groups = RowGroups.one(table.rows().length);
    List<Integer> used = new ArrayList<>();
    for (int column : IdColumns.of(table)) {
      RowGroups finer = groups.and(RowGroups.by(table.grid(), table.rows(), column));
      boolean rowEach = 2 * finer.count() > table.rows().length;
      if (finer.count() <= groups.count() || holdsLabels(table, column)) {
        continue;
      }
      if (!rowEach) {
        groups = finer;
        used.add(column);
      } else if (table.headings().get(column).means(Quantity.ID)
          && table.time() < 0
          && !countsStages(table, column)) {
        return List.of(
            new TablePart(
                table.refusing(rowForEachPerson(table, column)), table.top(), beside, notes));
      }
    }
    return new TablePart(table, table.top(), beside, notes)
        .by(groups, used).stream()
            .flatMap(part -> withoutRestarts(part).stream())
            .map(StepTests::finished)
            .toList();
  }

  /** Beside a table, "Name" may be one label of many, with other labels under it. */
  private static boolean holdsLabels(TableLayout table, int column) {
    return !table.isChosen(column)
        && (table.headings().get(column).name().endsWith(":")
            || Arrays.stream(table.rows())
                .mapToObj(row -> table.grid().text(row, column))
                .anyMatch(
                    text ->
                        text.endsWith(":")
                            || Heading.of(text).means(Quantity.MASS)
                            || Vocabulary.role(text) == WordRole.PERSONAL));
  }

  private static boolean countsStages(TableLayout table, int column) {
    List<StepRow> stages = StepRow.of(table).stream().filter(StepRow::isStage).toList();
    return CellText.key(table.headings().get(column).name()).equals("id")
        && stages.size() > 1
        && IntStream.range(1, stages.size())
            .allMatch(
                i ->
                    stages.get(i).load() > stages.get(i - 1).load()
                        && table.grid().number(stages.get(i).row(), column)
                            == table.grid().number(stages.get(i - 1).row(), column) + 1);
  }

  private static Message rowForEachPerson(TableLayout table, int column) {
    return Message.of(
        "The column "
            + table.quoted(column)
            + " changes from row to row, so the table lists people or tests, and is no step test. If all rows are the stages of one test,",
        Remedy.Kind.COLUMN,
        "id=none");
  }

  private static List<TablePart> withoutRestarts(TablePart part) {
    List<int[]> tests = StepRestarts.in(part.layout());
    if (tests.size() == 1) {
      return List.of(part);
    }
    part.notes()
        .warn(
            "The stages begin anew in "
                + part.layout().grid().place(tests.get(1)[0])
                + ". No column says why, so the rows are read as "
                + tests.size()
                + " separate tests.");
    return part.cut(tests, List.of(), part.mixed());
  }

  private static TablePart finished(TablePart part) {
    TableLayout table = withoutUnreachedStages(part.layout(), part.notes());
    Grid grid = table.grid();
    List<Integer> unused = table.body().timeless();
    if (!unused.isEmpty()) {
      String sentence =
          "The numbers in "
              + grid.places(unused.size(), unused.get(0))
              + " are taken as notes or results, and are left out.";
      if (unused.stream().anyMatch(row -> row > table.rows()[0] && row < table.afterData())) {
        part.notes().warn(sentence);
      } else {
        part.notes().assume(sentence);
      }
    }
    Optional<Message> fault = table.misfit().or(() -> fault(table));
    return new TablePart(
        fault.map(table::refusing).orElse(table), part.top(), part.mixed(), part.notes());
  }

  /** A form may list more loads than the person reached. */
  private static TableLayout withoutUnreachedStages(TableLayout table, ReadingNotes notes) {
    List<Integer> responses = table.columns(each -> each.isMeasured() && !each.isLoad());
    int[] rows = table.rows();
    List<StepRow> steps = StepRow.of(table);
    IntPredicate measured =
        i ->
            responses.stream()
                .anyMatch(
                    column ->
                        StepRow.value(table.grid(), rows[i], column) > 0
                            || Vocabulary.has(
                                table.grid().text(rows[i], column), WordTag.OUT_OF_RANGE));
    int last =
        IntStream.range(0, rows.length)
            .filter(i -> steps.get(i).isStage() && measured.test(i))
            .max()
            .orElse(rows.length);
    int[] unreached =
        IntStream.range(0, rows.length)
            .filter(i -> i > last && !measured.test(i))
            .map(i -> rows[i])
            .toArray();
    if (unreached.length == 0) {
      return table;
    }
    notes.assume(
        "Nothing was measured in "
            + table.grid().places(unreached.length, unreached[0])
            + ", which is taken as not reached and is left out.");
    TableRows body = table.body();
    int[] kept =
        Arrays.stream(rows).filter(row -> Arrays.binarySearch(unreached, row) < 0).toArray();
    return table.over(
        new TableRows(body.start(), body.end(), kept, body.labels(), body.timeless()));
  }

  /** Why the rows are not the stages of one test. */
  private static Optional<Message> fault(TableLayout table) {
    List<StepRow> stages =
        StepRow.of(table).stream().filter(row -> row.isStage() && row.lactate() > 0).toList();
    if (stages.isEmpty()) {
      return Optional.empty();
    }
    String place = "The table from " + table.grid().place(table.rows()[0]);
    List<Integer> setting = table.columns(each -> each.isLoad() || each.isTime());
    long settings =
        stages.stream()
            .map(
                stage ->
                    setting.stream()
                        .map(column -> table.grid().shown(stage.row(), column))
                        .toList())
            .distinct()
            .count();
    long falls =
        IntStream.range(1, stages.size())
            .filter(i -> stages.get(i).load() < stages.get(i - 1).load())
            .count();
    long rises =
        IntStream.range(1, stages.size())
            .filter(i -> stages.get(i).load() > stages.get(i - 1).load())
            .count();
    if (stages.size() > FEWEST_STAGES
        && (3 * settings <= 2L * stages.size()
            || (falls > 1 && rises > 1 && 3 * falls >= stages.size() && table.time() < 0))) {
      return Optional.of(
          Message.of(
              place
                  + " has no load that rises from row to row, so it may mix several tests. If a column tells them apart,",
              Remedy.Kind.COLUMN,
              "id=HEADER"));
    }
    return table.time() < 0 && stages.size() < FEWEST_STAGES
        ? Optional.of(
            Message.of(
                place
                    + " has fewer than three stages with both a load and a lactate, which is too few for a step test. Check that no cell is missing."))
        : Optional.empty();
  }
}
