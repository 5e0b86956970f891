package org.limen.report.view;

import java.util.List;

/**
 * A table whose rows have headings.
 *
 * @param columns the headings, that of the rows' headings first
 * @param rows the rows
 */
public record TableView(List<String> columns, List<Row> rows) {
  /**
   * One row.
   *
   * @param heading what it is about
   * @param aside smaller words under the heading; may be empty
   * @param cells its values
   */
  public record Row(String heading, String aside, List<String> cells) {}
}
