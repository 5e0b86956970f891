package org.limen.io.metadata;

import java.util.Locale;
import org.limen.io.grid.Grid;
import org.limen.io.header.Heading;
import org.limen.io.layout.TableLayout;
import org.limen.recording.Channel;

/** Names the family of a file from the look of its headers. Reading hardly depends on the name. */
public final class CartMakes {
  public static final String PLAIN = "plain";
  public static final String CORTEX = "cortex";
  public static final String OTHER = "table";

  private CartMakes() {}

  public static String of(TableLayout table) {
    Grid.Origin origin = table.grid().origin();
    if (origin != Grid.Origin.TEXT && origin != Grid.Origin.WORKBOOK) {
      return origin.name().toLowerCase(Locale.ROOT);
    }
    int column = table.timeColumn().orElse(-1);
    if (column < 0) {
      boolean converted =
          table.headings().stream()
                  .allMatch(each -> each.name().contains("_") || each.name().equals("phase"))
              && hasOnlyPlainNames(table);
      return !table.isSteps() ? "rr-list" : converted ? PLAIN : OTHER;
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

  private static boolean hasOnlyPlainNames(TableLayout table) {
    return table.headings().stream()
        .filter(each -> each.isMeasured() && !each.inexact())
        .allMatch(each -> !each.unit().isEmpty() && Channel.named(each.name()).isPresent());
  }

  private static boolean has(TableLayout table, String name) {
    return table.headings().stream().anyMatch(each -> each.name().equals(name));
  }

  private static boolean startsAny(TableLayout table, String start) {
    return table.headings().stream().anyMatch(each -> each.name().startsWith(start));
  }
}
