package org.limen.study.page;

import org.limen.report.view.TableView;

/**
 * A table as a paper prints it.
 *
 * @param title its heading
 * @param table its cells; a row without any heads a block
 * @param note how to read it
 */
public record CaptionedTable(String title, TableView table, String note) {}
