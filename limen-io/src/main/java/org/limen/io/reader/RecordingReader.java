package org.limen.io.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limen.io.grid.Grid;
import org.limen.io.grid.NumberText;
import org.limen.io.header.CellText;
import org.limen.io.input.ReadOptions;
import org.limen.io.layout.LayoutFinder;
import org.limen.io.layout.SheetLayout;
import org.limen.io.message.RefusalException;
import org.limen.io.table.TestTable;
import org.limen.io.table.TestTables;
import org.limen.recording.Channel;
import org.limen.recording.Message;
import org.limen.recording.Recording;
import org.limen.recording.Remedy;
import org.limen.recording.Rows;

/** Reads every test in a file of tables. Each step takes only what the earlier ones found. */
public final class RecordingReader {
  /** Fewer rows are a summary. */
  private static final int FEWEST_ROWS = 7;

  private RecordingReader() {}

  /**
   * A recording for each test in the file, or in the chosen sheet. Throws a refusal if there is
   * none.
   */
  public static List<Recording> read(Path file, ReadOptions options) {
    Containers.Content content = Containers.read(file, NumberText.DROPPED);
    List<Grid> chosen = content.chosen(options.sheet());
    List<SheetLayout> layouts =
        content.sheets().stream()
            .map(
                grid ->
                    LayoutFinder.find(grid, chosen.contains(grid) ? options.columns() : List.of()))
            .toList();
    TestTables tables = new TestTables(layouts, chosen);

    List<Message> failures = new ArrayList<>(tables.failures());
    List<Recording> recordings = new ArrayList<>();
    for (TestTable table : tables.all()) {
      try {
        recordings.add(
            new TableReader(table).read(file.toString(), content.sha256(), options.mass()));
      } catch (RefusalException refusal) {
        failures.add(tables.placed(refusal.message(), table.layout()));
      }
    }
    if (recordings.isEmpty()) {
      throw new RefusalException(failures.get(0));
    }
    return tests(recordings, failures);
  }

  /** Beside a test, a sheet of blood samples, loads or a few summary rows is no test of its own. */
  private static List<Recording> tests(List<Recording> recordings, List<Message> failures) {
    boolean anyTest = recordings.stream().anyMatch(RecordingReader::isTest);
    List<Recording.Builder> tests = new ArrayList<>();
    List<Message> leftOut = new ArrayList<>(failures);
    for (Recording recording : recordings) {
      if (!anyTest || isTest(recording)) {
        tests.add(recording.toBuilder());
      } else {
        String sheet = CellText.quoted(recording.source().sheet().orElse(""));
        leftOut.add(
            Message.of(
                "In the sheet " + sheet + ": It holds no test of its own. To read it,",
                Remedy.Kind.SHEET));
      }
    }
    for (Message why : leftOut) {
      tests.forEach(test -> test.warning(why.after("Another sheet is left out. ")));
    }
    return tests.stream().map(Recording.Builder::build).toList();
  }

  private static boolean isTest(Recording recording) {
    Rows rows = recording.rows();
    return rows.size() >= FEWEST_ROWS
        && Stream.of(Channel.VO2, Channel.RR, Channel.SPO2).anyMatch(rows::has);
  }
}
