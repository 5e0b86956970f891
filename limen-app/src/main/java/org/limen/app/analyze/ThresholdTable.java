package org.limen.app.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.limen.analysis.Analysis;
import org.limen.app.terminal.Screen;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.result.Interval;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.text.Text;

/** Limen's thresholds and the peak, with marked and reviewed thresholds beside them. */
final class ThresholdTable {
  private static final int NAME_WIDTH = 14;
  private static final List<Channel> CHANNELS =
      List.of(Channel.VO2, Channel.HR, Channel.POWER, Channel.SPEED, Channel.GRADE);

  private final Analysis analysis;
  private final Screen screen;
  private final List<Channel> columns = new ArrayList<>(CHANNELS);

  ThresholdTable(Analysis analysis, Screen screen) {
    this.analysis = analysis;
    this.screen = screen;
    columns.retainAll(analysis.summary().peak().keySet());
  }

  void write() {
    if (analysis.vt1() instanceof Threshold.Absent first
        && analysis.vt2() instanceof Threshold.Absent second
        && first.reason().equals(second.reason())) {
      screen.wrapped("VT1 and VT2 are " + words(first) + ": ", first.reason());
    } else {
      own();
    }
    for (Map.Entry<ThresholdKind, Mark> mark : analysis.marked().entrySet()) {
      OptionalDouble time = mark.getValue().time();
      screen.line(
          row(mark.getKey() + " in file", mark.getValue().values(), Map.of())
              + (time.isPresent() ? Text.clock(time.getAsDouble()) : ""));
    }
    for (Reviewed reading : analysis.reviewed()) {
      screen.line(
          "Confirmed by "
              + reading.reader()
              + (reading.recordingChanged() ? ", but the file has changed since:" : ":"));
      for (ThresholdKind kind : ThresholdKind.values()) {
        screen.line(
            reading.threshold(kind) instanceof Threshold.Found found
                ? row("  " + kind, found.values(), Map.of()) + Text.clock(found.time())
                : Screen.pad("  " + kind, NAME_WIDTH) + words(reading.threshold(kind)));
      }
    }
  }

  private void own() {
    StringBuilder header =
        new StringBuilder(
            Screen.pad(
                analysis.basis() == Basis.HEART ? "Less certain" : "(95% range)", NAME_WIDTH));
    for (Channel channel : columns) {
      header.append(
          Screen.pad(
              (channel == Channel.HR ? "HR" : channel.label()) + " " + channel.unit(),
              width(channel)));
    }
    screen.line(header + (columns.contains(Channel.VO2) ? "Time    Of peak VO2" : "Time"));
    for (ThresholdKind kind : ThresholdKind.values()) {
      if (analysis.threshold(kind) instanceof Threshold.Found found) {
        OptionalDouble share = analysis.percentOfPeakVo2(found);
        screen.strong(
            row(kind.name(), found.values(), found.intervals())
                + Screen.pad(Text.clock(found.time()), 8)
                + (share.isPresent() ? Text.whole(share.getAsDouble()) + "%" : ""));
      } else if (analysis.threshold(kind) instanceof Threshold.Absent absent) {
        screen.wrapped(Screen.pad(kind.name(), NAME_WIDTH), words(absent) + ": " + absent.reason());
      }
    }
    screen.line(row("Peak", analysis.summary().peak(), Map.of()));
  }

  private String row(String name, Map<Channel, Double> values, Map<Channel, Interval> intervals) {
    StringBuilder row = new StringBuilder(Screen.pad(name, NAME_WIDTH));
    for (Channel channel : columns) {
      Double value = values.get(channel);
      Interval interval = intervals.get(channel);
      String cell = value == null ? "-" : number(channel, value);
      if (interval != null) {
        cell +=
            " (" + number(channel, interval.low()) + "-" + number(channel, interval.high()) + ")";
      }
      row.append(Screen.pad(cell, width(channel)));
    }
    return row.toString();
  }

  static String words(Threshold threshold) {
    return threshold.status().replace('_', ' ');
  }

  private static String number(Channel channel, double value) {
    return channel == Channel.SPEED || channel == Channel.GRADE
        ? Text.fixed(value, 1)
        : Text.whole(value);
  }

  private static int width(Channel channel) {
    return switch (channel) {
      case VO2, SPEED -> 18;
      case GRADE -> 9;
      default -> 15;
    };
  }
}
