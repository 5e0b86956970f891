package org.limen.report.study;

import org.limen.report.view.Table;

/**
 * A table as a paper prints it.
 *
 * @param title its heading
 * @param table its cells; a row without any heads a block
 * @param note how to read it
 */
public record Exhibit(String title, Table table, String note) {}
