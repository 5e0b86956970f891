package org.limen.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.io.grid.Containers;
import org.limen.io.grid.Grid;
import org.limen.io.grid.Refusal;
import org.limen.io.grid.Spelling;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Words;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.layout.Table;
import org.limen.io.layout.TableFinder;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.text.Text;

/** Reads every test that the sheets of a file hold. */
public final class Sheets {
  private final Path file;
  private final ReadOptions options;
  private final List<Grid> others = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final Set<Table> bareLists = new HashSet<>();
  private final List<String> failures = new ArrayList<>();
  private Optional<Table> largestUnrecognised = Optional.empty();

  private Sheets(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  /**
   * A recording for each sheet that holds a test, or for the chosen sheet. Never empty.
   *
   * @throws Refusal if there is none
   */
  public static List<Recording> read(Path file, ReadOptions options) {
    byte[] bytes = Containers.bytes(file);
    String sha256 = Checksum.sha256(bytes);
    return new Sheets(file, options).read(Containers.sheets(file, bytes, Spelling.DROPPED), sha256);
  }

  /** The sheet of this name, in any letter case. */
  static Grid named(List<Grid> sheets, String name) {
    List<String> names = new ArrayList<>();
    for (Grid sheet : sheets) {
      if (sheet.sheet().orElse("").trim().equalsIgnoreCase(name.trim())) {
        return sheet;
      }
      sheet.sheet().ifPresent(each -> names.add(Words.quoted(each)));
    }
    throw new Refusal(
        names.isEmpty()
            ? "It has no sheets. Leave out --sheet."
            : "It has no sheet "
                + Words.quoted(name)
                + ", only "
                + Text.list(names)
                + ". Give --sheet one of these.");
  }

  private List<Recording> read(List<Grid> sheets, String sha256) {
    Grid chosen = options.sheet().isPresent() ? named(sheets, options.sheet().get()) : null;
    int testSheets = 0;
    for (Grid sheet : sheets) {
      if (chosen == null || sheet.equals(chosen)) {
        testSheets += sort(sheet, sheets.size()) ? 1 : 0;
      } else if (isRecognised(TableFinder.find(sheet, List.of()))) {
        testSheets++;
      } else {
        others.add(sheet);
      }
    }
    List<Recording> recordings = new ArrayList<>();
    for (Table table : tables) {
      Notes notes = new Notes();
      if (bareLists.contains(table)) {
        notes.assume(
            "No header says what the numbers are; they look like RR intervals, and are read so.");
      }
      try {
        // A sheet of subject data or results can be tied to a test only if there is one test.
        TableReader reader = new TableReader(table, testSheets == 1 ? others : List.of(), notes);
        recordings.add(reader.read(file.toString(), sha256, options.mass()));
      } catch (Refusal refusal) {
        failures.add(where(table.grid(), sheets.size()) + refusal.reason());
      }
    }
    if (recordings.isEmpty()) {
      throw refusal(sheets.size());
    }
    return sheets.size() == 1 ? recordings : withFailures(tests(recordings));
  }

  /** Files a sheet under the tables or the others, and tells whether it is a table. */
  private boolean sort(Grid sheet, int sheetCount) {
    Optional<Table> table;
    try {
      table = TableFinder.find(sheet, options.columns());
    } catch (Refusal refusal) {
      if (sheetCount == 1 || isRecognised(TableFinder.find(sheet, List.of()))) {
        failures.add(where(sheet, sheetCount) + refusal.reason());
        return true;
      }
      table = TableFinder.find(sheet, List.of());
    }
    if (table.isPresent() && !isRecognised(table) && options.columns().isEmpty()) {
      List<ColumnChoice> guesses = Beats.choicesForBareList(table.get());
      if (!guesses.isEmpty()) {
        table = TableFinder.find(sheet, guesses);
        bareLists.add(table.orElseThrow());
      }
    }
    if (isRecognised(table)) {
      return tables.add(table.orElseThrow());
    }
    if (table.isPresent() && cells(table) > cells(largestUnrecognised)) {
      largestUnrecognised = table;
    }
    others.add(sheet);
    return false;
  }

  private static int cells(Optional<Table> table) {
    return table.isEmpty() ? -1 : table.get().rows().length * table.get().headings().size();
  }

  private static boolean isRecognised(Optional<Table> table) {
    for (Heading heading : table.isPresent() ? table.get().headings() : List.<Heading>of()) {
      if (heading.means(Quantity.RR)
          || (heading.isMeasured() && table.get().timeColumn().isPresent())) {
        return true;
      }
    }
    return false;
  }

  private Refusal refusal(int sheetCount) {
    if (!failures.isEmpty()) {
      return new Refusal(failures.get(0));
    }
    if (largestUnrecognised.isEmpty()) {
      return Shortfalls.noTable();
    }
    Table table = largestUnrecognised.get();
    if (!options.columns().isEmpty()) {
      // This throws if a choice fits no column, which is then the better message.
      table = TableFinder.find(table.grid(), options.columns()).orElse(table);
    }
    return new Refusal(where(table.grid(), sheetCount) + Shortfalls.unrecognised(table).reason());
  }

  /** Beside a test, a sheet of blood samples, loads or a few summary rows is no test of its own. */
  private List<Recording> tests(List<Recording> recordings) {
    List<Recording> tests = new ArrayList<>();
    List<Recording> lesser = new ArrayList<>();
    for (Recording recording : recordings) {
      Rows rows = recording.rows();
      boolean signal = rows.has(Channel.VO2) || rows.has(Channel.RR) || rows.has(Channel.SPO2);
      (signal && rows.size() >= 7 ? tests : lesser).add(recording);
    }
    if (tests.isEmpty()) {
      return recordings;
    }
    for (Recording recording : lesser) {
      failures.add(
          ("In the sheet " + Words.quoted(recording.source().sheet().orElse("")))
              + ": It holds no test of its own. To read it, name it with --sheet.");
    }
    return tests;
  }

  private List<Recording> withFailures(List<Recording> recordings) {
    List<Recording> warned = new ArrayList<>();
    for (Recording recording : recordings) {
      Recording.Builder builder = recording.toBuilder();
      for (String failure : failures) {
        builder.warning("Another sheet is left out. " + failure);
      }
      warned.add(builder.build());
    }
    return warned;
  }

  private static String where(Grid sheet, int sheetCount) {
    return sheetCount == 1 ? "" : "In the sheet " + Words.quoted(sheet.sheet().orElse("")) + ": ";
  }
}
