package org.limen.app.analyze;

import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.app.terminal.TerminalText;
import org.limen.change.Change;
import org.limen.change.TestComparison;
import org.limen.recording.Channel;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ReportText;
import org.limen.report.words.ThresholdText;
import org.limen.text.Text;

/** The lines of the terminal that set a test beside an earlier one. */
final class ChangeTable {
  private static final int NAME_WIDTH = 20;
  private static final int VALUE_WIDTH = 9;
  private static final int CHANGE_WIDTH = 18;

  private ChangeTable() {}

  static String of(TestComparison comparison, TerminalText.Colour colour) {
    TerminalText screen = new TerminalText(colour);
    Analysis earlier = comparison.earlier();
    screen.line("");
    screen.strong(
        "Since "
            + ReportText.source(earlier.recording().source())
            + earlier.recording().details().date().map(day -> " of " + day).orElse(""));
    screen.wrapped(
        "The earlier test: ",
        earlier
            .finalResult()
            .reading()
            .map(reading -> ReportText.confirmation(reading) + ".")
            .orElse(
                earlier.needsFinalChoice()
                    ? ReportText.NEEDS_CHOICE
                    : "Limen's suggestion, which no reader has confirmed."));
    List<Change> changes = comparison.changes();
    screen.line(
        changes.isEmpty()
            ? "The two tests have no value in common."
            : row("", "Earlier", "Now", "Change", ""));
    for (Change change : changes) {
      Channel channel = change.channel();
      String before = ReportText.value(channel, change.before());
      String after = ReportText.value(channel, change.after());
      // The difference of the rounded values, so that the row adds up.
      double difference = Double.parseDouble(after) - Double.parseDouble(before);
      screen.line(
          row(
              name(change.point(), comparison.later())
                  + " "
                  + channel.label()
                  + " "
                  + channel.unit(),
              before,
              after,
              signed(ReportText.value(channel, difference))
                  + " ("
                  + signed(Text.fixed(change.percent(), 1))
                  + "%)",
              change.size().map(ChangeTable::size).orElse("")));
    }
    comparison.warnings().forEach(warning -> screen.wrapped("Warning: ", warning));
    earlier
        .warningMessages()
        .forEach(
            warning ->
                screen.wrapped("Warning, earlier test: ", warning.text(PreviousTest::advice)));
    return screen.toString();
  }

  private static String row(String name, String before, String after, String change, String size) {
    return TerminalText.pad(name, NAME_WIDTH)
        + TerminalText.pad(before, VALUE_WIDTH)
        + TerminalText.pad(after, VALUE_WIDTH)
        + TerminalText.pad(change, CHANGE_WIDTH)
        + size;
  }

  private static String name(Change.Point point, Analysis test) {
    return point == Change.Point.PEAK
        ? "Peak"
        : ThresholdText.of(test).name(ThresholdKind.valueOf(point.name()));
  }

  private static String signed(String number) {
    return Double.parseDouble(number) > 0 ? "+" + number : number;
  }

  private static String size(Change.Size size) {
    return switch (size) {
      case USUAL -> "Within the usual difference";
      case UNCERTAIN -> "May be a real change";
      case LARGER -> "Larger than repeated tests differ";
    };
  }
}
