package org.limen.report.options;

import org.limen.training.ZoneCount;

/**
 * How a report is laid out. Start from {@link #withDefaults}.
 *
 * @param layout whom it is for
 * @param zones how many training zones it gives
 * @param letterhead the laboratory that issues it
 */
public record ReportOptions(Layout layout, ZoneCount zones, Letterhead letterhead) {
  /** The full report with three zones, of no laboratory. */
  public static ReportOptions withDefaults() {
    return new ReportOptions(Layout.FULL, ZoneCount.THREE, Letterhead.NONE);
  }

  /** A copy with another layout. */
  public ReportOptions withLayout(Layout chosen) {
    return new ReportOptions(chosen, zones, letterhead);
  }

  /** A copy with another number of zones. */
  public ReportOptions withZones(ZoneCount chosen) {
    return new ReportOptions(layout, chosen, letterhead);
  }

  /** A copy that names a laboratory. */
  public ReportOptions withLetterhead(Letterhead chosen) {
    return new ReportOptions(layout, zones, chosen);
  }
}
