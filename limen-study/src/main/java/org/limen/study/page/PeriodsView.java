package org.limen.study.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.recording.Channel;
import org.limen.statistics.Visits;
import org.limen.study.table.PaperTables;

/**
 * Repeated tests of the same people.
 *
 * @param control the period that the others are held against
 * @param tables the paper's tables
 * @param quantities single quantities in full
 * @param subjects those whose tests can be drawn over each other
 */
public record PeriodsView(
    String control, List<CaptionedTable> tables, List<Quantity> quantities, List<String> subjects) {
  /**
   * One quantity in full.
   *
   * @param column its column in the page's data
   * @param captioned its figures
   */
  public record Quantity(String column, CaptionedTable captioned) {}

  /**
   * Compares columns, and hands them to the page's script.
   *
   * @param titles the quantities to show in full, by their columns
   */
  static PeriodsView of(
      Visits visits,
      String control,
      List<PaperTables.Layout> layouts,
      Map<String, String> titles,
      Map<String, double[]> columns,
      PageData data) {
    PeriodTables tables = new PeriodTables(visits, control);
    List<Quantity> quantities = new ArrayList<>();
    columns.forEach(
        (column, values) -> {
          if (titles.containsKey(column)
              || column.matches(
                  "(final_)?(rest|peak|(trilinear_)?vt[12])_(vo2_ml|vco2_ml|ve_l)_min")) {
            data.share(column, values);
          }
        });
    titles.forEach(
        (column, title) -> {
          double[] values = columns.get(column);
          if (values != null) {
            quantities.add(new Quantity(column, tables.of(title, values)));
          }
        });
    data.share(visits);
    boolean drawable =
        !layouts.isEmpty()
            && Stream.of(Channel.VO2, Channel.VCO2, Channel.VE)
                .allMatch(
                    channel ->
                        columns.keySet().stream()
                            .anyMatch(name -> name.endsWith("peak_" + channel.key())));
    return new PeriodsView(
        control, tables.of(layouts, columns), quantities, drawable ? visits.subjects() : List.of());
  }
}
