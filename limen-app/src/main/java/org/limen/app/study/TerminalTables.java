package org.limen.app.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.app.terminal.TerminalText;
import org.limen.report.view.TableView;
import org.limen.study.page.CaptionedTable;

/** Prints a table in a terminal. */
final class TerminalTables {
  private static final int GAP = 3;

  private TerminalTables() {}

  static void print(PrintWriter out, List<CaptionedTable> tables) {
    out.print(tables.stream().map(TerminalTables::text).collect(Collectors.joining("\n")));
  }

  private static String text(CaptionedTable captioned) {
    List<List<String>> lines = new ArrayList<>(List.of(captioned.table().columns()));
    boolean blocks = captioned.table().rows().stream().anyMatch(row -> row.cells().isEmpty());
    for (TableView.Row row : captioned.table().rows()) {
      String heading = (blocks && !row.cells().isEmpty() ? "  " : "") + row.heading() + row.aside();
      lines.add(Stream.concat(Stream.of(heading), row.cells().stream()).toList());
    }
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    TerminalText screen = new TerminalText(TerminalText.Colour.current());
    screen.strong(captioned.title());
    screen.line("");
    for (List<String> line : lines) {
      screen.line(
          IntStream.range(0, line.size())
              .mapToObj(i -> TerminalText.pad(line.get(i), widths[i] + GAP))
              .collect(Collectors.joining()));
    }
    screen.line("");
    screen.wrapped("", captioned.note());
    return screen.toString();
  }
}
