package org.limen.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.limen.io.grid.Refusal;
import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.header.Vocabulary;
import org.limen.io.layout.Table;
import org.limen.recording.Channel;
import org.limen.text.Text;

/** Tells the user what a table lacks, which headers were seen, and what to type. */
final class Shortfalls {
  private static final List<Channel> ENOUGH =
      List.of(Channel.RR, Channel.SPO2, Channel.LACTATE, Channel.HCO3, Channel.SBP);

  private Shortfalls() {}

  /** The refusal of a sheet that has no numbers. */
  static Refusal noTable() {
    return new Refusal(
        "It holds no table of numbers. Limen needs a row of headers, such as time, VO2 and VCO2,"
            + " and a row under it for each breath or sample.");
  }

  /** The refusal of a table in which the clock, or every measurement, is not recognised. */
  static Refusal unrecognised(Table table) {
    boolean measured = false;
    boolean timeNamed = false;
    for (Heading heading : table.headings()) {
      measured |= heading.isMeasured();
      timeNamed |= heading.isTime();
    }
    boolean timed = table.timeColumn().isPresent();
    if (measured && (timed || timeNamed)) {
      return new Refusal(
          ("The table in " + table.grid().place(table.top()) + " has no row with both a time and a")
              + " measurement other than 0. Times may be numbers, mm:ss or h:mm:ss."
              + " Export the test again, or name other columns with --column \"CHANNEL=HEADER\".");
    }
    List<Integer> unknown = unknownColumns(table);
    StringJoiner options = new StringJoiner(" ");
    int next = 0;
    for (Quantity wanted : List.of(Quantity.TIME, Quantity.VO2, Quantity.VCO2)) {
      if ((wanted.isTime() ? !timed : !measured) && next < unknown.size()) {
        String unit = Vocabulary.units(wanted).get(0).name();
        options.add(table.option(wanted, unknown.get(next++), unit));
      }
    }
    return new Refusal(
        ("No column is recognised as " + (timed ? "a measurement" : "the time") + ". ")
            + (table.isHeaded()
                ? "The headers in "
                    + table.grid().place(table.top())
                    + " are "
                    + table.listed(table.dataColumns())
                : "The numbers from " + table.grid().place(table.top()) + " on have no headers")
            + ". Say what the columns hold, as in "
            + (next == 0 ? "--column \"time=HEADER:s\"" : options.toString())
            + ".");
  }

  /** Warns of a table that is read, and yet gives no threshold as it stands. */
  static void account(Table table, Set<Channel> held, Notes notes) {
    boolean gas = held.contains(Channel.VO2) || held.contains(Channel.VCO2);
    if (gas
        ? held.contains(Channel.VO2) && held.contains(Channel.VCO2)
        : !held.contains(Channel.VE) && !Collections.disjoint(held, ENOUGH)) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Channel channel : held) {
      names.add(Quantity.named(channel.key()).orElseThrow().noun());
    }
    Quantity missing = held.contains(Channel.VO2) ? Quantity.VCO2 : Quantity.VO2;
    List<Integer> unknown = unknownColumns(table);
    notes.warn(
        ("The file holds "
                + Text.list(names)
                + ", but no "
                + (gas ? missing.label() : "VO2 or VCO2"))
            + (gas || !Collections.disjoint(held, ENOUGH)
                ? "."
                : ", and no SpO2 or beat-by-beat RR intervals.")
            + (unknown.isEmpty()
                ? ""
                : (" Not recognised: " + table.listed(unknown) + ". If one of these is ")
                    + (missing.label() + ", add --column \"" + missing.option() + "=HEADER\".")));
  }

  private static List<Integer> unknownColumns(Table table) {
    List<Integer> unknown = new ArrayList<>(table.dataColumns());
    unknown.removeIf(column -> !table.headings().get(column).meanings().isEmpty());
    return unknown;
  }
}
