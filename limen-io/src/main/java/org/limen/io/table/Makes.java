package org.limen.io.table;

import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.layout.Table;
import org.limen.recording.Channel;

/** Names the family of a file from the look of its headers. Reading hardly depends on the name. */
final class Makes {
  static final String PLAIN = "plain";
  static final String CORTEX = "cortex";
  static final String OTHER = "table";

  private Makes() {}

  static String of(Table table) {
    if (table.grid().container() == Grid.Container.ZAN) {
      return "zan";
    }
    int column = table.timeColumn().orElse(-1);
    if (column < 0) {
      return "rr-list";
    }
    Heading time = table.headings().get(column);
    if (time.name().equalsIgnoreCase("time_s") && hasOnlyPlainNames(table)) {
      return has(table, "quality") ? "beats" : PLAIN;
    }
    boolean dotted = startsAny(table, "V'O2") || startsAny(table, "V’O2");
    if (time.name().equals("t") && dotted) {
      return CORTEX;
    }
    if (time.name().equals("t") && (has(table, "Rf") || has(table, "Af") || has(table, "F.R"))) {
      return "cosmed";
    }
    if (time.name().equals("TIME") && (has(table, "VE/") || time.label().equals("TIME min"))) {
      return "parvo";
    }
    if (has(table, "VE BTPS") || has(table, "Vt BTPS")) {
      return "mgc";
    }
    if (dotted && time.unit().equals("min")) {
      return "vyntus";
    }
    return has(table, "Time[s]") && has(table, "Time[hh:mm:ss]") ? "vo2master" : OTHER;
  }

  private static boolean hasOnlyPlainNames(Table table) {
    for (Heading heading : table.headings()) {
      if (heading.isMeasured()
          && (heading.unit().isEmpty() || Channel.named(heading.name()).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(Table table, String name) {
    for (Heading heading : table.headings()) {
      if (heading.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsAny(Table table, String start) {
    for (Heading heading : table.headings()) {
      if (heading.name().startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
