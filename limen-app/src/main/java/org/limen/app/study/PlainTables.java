package org.limen.app.study;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.app.terminal.Screen;
import org.limen.report.study.Exhibit;
import org.limen.report.view.Table;

/** Prints a table in a terminal. */
final class PlainTables {
  private static final int GAP = 3;

  private PlainTables() {}

  static void print(PrintWriter out, List<Exhibit> exhibits) {
    out.print(exhibits.stream().map(PlainTables::text).collect(Collectors.joining("\n")));
  }

  private static String text(Exhibit exhibit) {
    List<List<String>> lines = new ArrayList<>(List.of(exhibit.table().columns()));
    boolean blocks = exhibit.table().rows().stream().anyMatch(row -> row.cells().isEmpty());
    for (Table.Row row : exhibit.table().rows()) {
      String heading = (blocks && !row.cells().isEmpty() ? "  " : "") + row.heading() + row.aside();
      lines.add(Stream.concat(Stream.of(heading), row.cells().stream()).toList());
    }
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    Screen screen = new Screen(Screen.Colour.current());
    screen.strong(exhibit.title());
    screen.line("");
    for (List<String> line : lines) {
      screen.line(
          IntStream.range(0, line.size())
              .mapToObj(i -> Screen.pad(line.get(i), widths[i] + GAP))
              .collect(Collectors.joining()));
    }
    screen.line("");
    screen.wrapped("", exhibit.note());
    return screen.toString();
  }
}
