package org.limen.study.page;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.limen.report.view.TableView;
import org.limen.statistics.PairedValues;
import org.limen.study.table.BlindCount;
import org.limen.text.Text;

/**
 * Several methods held against one reference, in one quantity.
 *
 * @param title what is held against what
 * @param reference the reference's column in the page's data
 * @param referenceName its name on an axis
 * @param unit the quantity's unit; may be empty
 * @param lines the methods
 * @param blind how many of the readings behind it were not blind
 */
public record AgreementView(
    String title,
    String reference,
    String referenceName,
    String unit,
    List<Line> lines,
    BlindCount blind) {
  /**
   * One method.
   *
   * @param name its name
   * @param column its column in the page's data
   * @param cells its figures
   * @param guides the mean difference and the two limits, as far as they exist, for the script
   * @param groups the same figures for each subgroup
   */
  public record Line(
      String name, String column, List<String> cells, String guides, List<TableView.Row> groups) {
    static Line of(
        String name,
        String column,
        PairedValues pairs,
        List<String> labels,
        StatisticsText numbers) {
      StringJoiner guides = new StringJoiner(" ");
      pairs
          .agreement()
          .ifPresent(
              agreement -> {
                guides.add(Text.precise(agreement.bias()));
                agreement
                    .limits()
                    .ifPresent(
                        limits ->
                            guides
                                .add(Text.precise(limits.range().low()))
                                .add(Text.precise(limits.range().high())));
              });
      List<TableView.Row> groups = new ArrayList<>();
      pairs
          .by(labels)
          .forEach(
              (label, group) ->
                  groups.add(new TableView.Row(label, "", AgreementTables.cells(group, numbers))));
      return new Line(
          name, column, AgreementTables.cells(pairs, numbers), guides.toString(), groups);
    }
  }

  /** The headings of each line's cells. */
  public List<String> headings() {
    return AgreementTables.HEADINGS;
  }

  /** How to read the table. */
  public String note() {
    return AgreementTables.NOTE;
  }
}
