package org.limen.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.limen.io.grid.Grid;
import org.limen.io.header.CellText;
import org.limen.io.layout.SheetLayout;
import org.limen.io.layout.TableLayout;
import org.limen.io.message.ReadingNotes;
import org.limen.io.message.RefusalException;
import org.limen.recording.Message;

/** Decides which of a file's tables are tests: of each sheet the longest, with its pages joined. */
public final class TestTables {
  private final boolean severalSheets;
  private final List<TestTable> tables = new ArrayList<>();
  private final List<Message> failures = new ArrayList<>();

  /** Takes the tests of the chosen sheets. If there is none, there is a failure that says why. */
  public TestTables(List<SheetLayout> sheets, List<Grid> chosen) {
    severalSheets = sheets.size() > 1;
    List<List<TableLayout>> tests = new ArrayList<>();
    List<TableLayout> unrecognised = new ArrayList<>();
    List<Grid> sideSheets = new ArrayList<>();
    for (SheetLayout sheet : sheets) {
      List<TableLayout> longestFirst =
          Pages.joined(sheet.tables()).stream()
              .sorted(Comparator.comparingInt(table -> -table.rows().length))
              .toList();
      if (!longestFirst.isEmpty() && longestFirst.get(0).isRecognised()) {
        tests.add(longestFirst);
      } else {
        sideSheets.add(sheet.grid());
        longestFirst.stream()
            .limit(1)
            .filter(table -> chosen.contains(table.grid()))
            .forEach(unrecognised::add);
      }
    }
    for (List<TableLayout> sheet : tests) {
      if (chosen.contains(sheet.get(0).grid())) {
        // A sheet of subject data or results can be tied to a test only if there is one test.
        add(
            sheet.get(0),
            sheet.subList(1, sheet.size()),
            tests.size() == 1 ? sideSheets : List.of());
      }
    }
    if (tables.isEmpty() && failures.isEmpty()) {
      failures.add(whyNone(unrecognised, chosen));
    }
  }

  /** A table for each test. */
  public List<TestTable> all() {
    return tables;
  }

  /** Why each other sheet that seems to hold a test cannot be read. */
  public List<Message> failures() {
    return failures;
  }

  /** A refusal of a table, after its sheet's name and any formulas that may be the cause. */
  public Message placed(Message refusal, TableLayout table) {
    String sheet = "In the sheet " + CellText.quoted(table.grid().sheet().orElse("")) + ": ";
    return refusal
        .after(UncalculatedFormulas.in(table).map(cause -> cause + " ").orElse(""))
        .after(severalSheets ? sheet : "");
  }

  private void add(TableLayout table, List<TableLayout> others, List<Grid> sideSheets) {
    try {
      if (table.misfit().isPresent()) {
        throw new RefusalException(table.misfit().get());
      }
      ReadingNotes notes = new ReadingNotes();
      table.assumptions().forEach(notes::assume);
      table.grid().assumptions().forEach(notes::assume);
      UncalculatedFormulas.in(table).ifPresent(notes::warn);
      others.stream()
          .filter(other -> other.headings().equals(table.headings()))
          .findFirst()
          .ifPresent(
              other ->
                  notes.warn(
                      "Only the table from "
                          + table.grid().place(table.top())
                          + " is read, and not the one from "
                          + table.grid().place(other.top())
                          + ". If they are separate tests, save each in a file of its own."));
      tables.add(new TestTable(table, RaggedLines.sound(table, notes), sideSheets, notes));
    } catch (RefusalException refusal) {
      failures.add(placed(refusal.message(), table));
    }
  }

  private Message whyNone(List<TableLayout> unrecognised, List<Grid> chosen) {
    boolean formulas =
        chosen.stream().anyMatch(grid -> grid.uncalculatedColumns().findAny().isPresent());
    return unrecognised.stream()
        .max(Comparator.comparingInt(table -> table.rows().length * table.headings().size()))
        .map(
            table ->
                placed(
                    table.misfit().orElseGet(() -> MissingColumns.unrecognised(table).message()),
                    table))
        .orElse(
            formulas
                ? Message.of("It holds " + UncalculatedFormulas.FAULT)
                : MissingColumns.noTable().message());
  }
}
